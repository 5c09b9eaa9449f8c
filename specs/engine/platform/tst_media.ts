import { mount, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QVERIFY } from "qtest-dom";
import { answer, failureOf, next, record } from "./support.js";

const svg = (attributes) => answer(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>`, "image/svg+xml");

const canvasOf = (width, height) => Object.assign(document.createElement("canvas"), { width, height });

/** A WAV file of silence, with 8,000 bytes a second. */
function silence(seconds) {
  const size = seconds * 8000;
  const numbers = (...values) => Uint32Array.from(values);
  const parts = ["RIFF", numbers(36 + size), "WAVEfmt ", numbers(16, 0x10001, 8000, 8000, 0x80001), "data"];
  return URL.createObjectURL(new Blob([...parts, numbers(size), new Uint8Array(size)], { type: "audio/wav" }));
}

class TestMedia {
  naturalSize_data() {
    return [
      { tag: "lengths", attributes: `width="40" height="0.25in"`, size: [40, 24] },
      { tag: "a width and a box", attributes: `width="40" viewBox="0 0 2 1"`, size: [40, 20] },
      { tag: "a box", attributes: `viewBox="0 0 1 1"`, size: [150, 150] },
    ];
  }

  async naturalSize({ attributes, size }) {
    QTest.answerRequest(/logo/, svg(attributes));
    const image = mount(`<img src="/logo${size.join("x")}.svg">`);
    QVERIFY(!image.complete);
    await next(image, "load");
    QCOMPARE([image.naturalWidth, image.naturalHeight], size);
  }

  async aPictureTakesItsSpace() {
    const image = mount(`<img src="${canvasOf(30, 20).toDataURL()}">`);
    await image.decode();
    const { width, height } = image.getBoundingClientRect();
    QCOMPARE([width, height, image.width], [30, 20, 30]);
  }

  async aSetIsChosenFrom() {
    QTest.answerRequest("/wide.svg", svg(`width="400" height="200"`));
    const image = mount(`<img src="/plain.svg" srcset="/narrow.svg 100w, /wide.svg 400w" sizes="200px">`);
    await next(image, "load");
    QCOMPARE([image.currentSrc, image.naturalWidth], ["http://localhost/wide.svg", 200]);
  }

  async aPictureFails() {
    QTest.answerRequest("/text.png", "no picture");
    for (const src of ["/text.png", "/unanswered.png", ""]) {
      const image = Object.assign(new Image(), { src });
      await next(image, "error");
      QCOMPARE([image.complete, image.naturalWidth, await failureOf(() => image.decode())], [true, 0, "EncodingError"]);
    }
  }

  aCanvasMeasuresTextAsThePageDoes() {
    const context = canvasOf(10, 10).getContext("2d");
    context.font = "bold 20px Arial";
    context.font = "no font";
    const shown = mount(`<span style="font: bold 20px Arial">Wide text</span>`).getBoundingClientRect().width;
    QVERIFY(Math.abs(context.measureText("Wide text").width - shown) < 0.1);
  }

  aCanvasKeepsItsState() {
    const canvas = canvasOf(10, 10);
    const context = Object.assign(canvas.getContext("2d"), { fillStyle: "red", lineWidth: -1 });
    context.translate(5, 0);
    context.save();
    context.scale(2, 2);
    context.translate(1, 1);
    context.fillStyle = "rgb(0 0 255 / 50%)";
    QCOMPARE([context.fillStyle, context.getTransform().e, context.lineWidth], ["rgba(0, 0, 255, 0.5)", 7, 1]);
    context.restore();
    QCOMPARE([context.fillStyle, context.getTransform().e], ["#ff0000", 5]);
    canvas.width = 10;
    QCOMPARE(context.fillStyle, "#000000");
  }

  async aSoundPlaysToItsEnd() {
    const audio = mount(`<audio muted></audio>`);
    const events = record(audio, "loadstart loadedmetadata canplay play playing seeked pause ended");
    audio.src = silence(2);
    await next(audio, "canplaythrough");
    QCOMPARE([audio.duration, audio.paused, audio.readyState], [2, true, audio.HAVE_ENOUGH_DATA]);
    audio.currentTime = 1.95;
    await next(audio, "seeked");
    await audio.play();
    await QTRY_COMPARE(() => events.at(-1), "ended");
    QCOMPARE([audio.ended, audio.currentTime], [true, 2]);
    QCOMPARE([...new Set(events)].join(" "), "loadstart loadedmetadata canplay seeked play playing pause ended");
  }

  async aSoundWithoutAFileFails() {
    const audio = mount(`<audio src="/unanswered.mp3"></audio>`);
    await next(audio, "error");
    QCOMPARE([audio.error.code, await failureOf(() => audio.play())], [4, "NotSupportedError"]);
  }

  async aFontWithoutAFileFails() {
    const face = new FontFace("Brand", "url(/unanswered.woff2)");
    QCOMPARE([await failureOf(() => face.load()), face.status], ["NetworkError", "error"]);
  }
}

QTEST_MAIN(TestMedia);
