import Chart from "chart.js/auto";
import { mount, onCleanup, QTest, QTEST_MAIN, QTRY_COMPARE } from "qtest-dom";
import { click, find } from "./support/page.js";

let chart, host, hit;

class TestChart {
  async init() {
    host = mount('<div style="width:600px;position:relative"><canvas></canvas></div>');
    chart = new Chart(find("canvas"), {
      type: "bar",
      data: { labels: ["a", "b", "c"], datasets: [{ label: "S", data: [1, 2, 3] }] },
      options: { animation: false, onClick: (_, elements) => (hit = elements[0]?.index) },
    });
    onCleanup(() => chart.destroy());
    await QTRY_COMPARE(() => chart.width, 600);
  }

  async hover() {
    await QTest.mouseMove(chart.canvas, chart.getDatasetMeta(0).data[1].getCenterPoint());
    await QTRY_COMPARE(() => chart.tooltip.title, ["b"]);
  }

  async clickBar() {
    await click(chart.canvas, chart.getDatasetMeta(0).data[2].getCenterPoint());
    await QTRY_COMPARE(() => hit, 2);
  }

  async legend() {
    const legend = chart.legend.legendHitBoxes[0];
    await click(chart.canvas, { x: legend.left + 5, y: legend.top + 5 });
    await QTRY_COMPARE(() => chart.isDatasetVisible(0), false);
  }

  async resize() {
    host.style.width = "400px";
    await QTRY_COMPARE(() => chart.width, 400);
  }
}

QTEST_MAIN(TestChart);
