// What Chromium has and the emulator has not. A page that looks for one finds nothing, and the spec is warned.
import { warnUnmodelled } from "../../adapters/unmodelled.js";

const NAMES_BY_SUBJECT = {
  "Web Audio": "AudioContext OfflineAudioContext",
  WebRTC: "RTCPeerConnection",
  "the recording and streaming of media": "MediaRecorder MediaSource",
  WebCodecs: "AudioDecoder AudioEncoder ImageDecoder VideoDecoder VideoEncoder",
  speech: "speechSynthesis SpeechSynthesisUtterance SpeechRecognition webkitSpeechRecognition",
  XSLT: "XSLTProcessor",
};

export const UNMODELLED: Record<string, () => void> = Object.fromEntries(
  Object.entries(NAMES_BY_SUBJECT).flatMap(([subject, names]) =>
    names.split(" ").map((name) => [name, () => warnUnmodelled(subject, `${name} is undefined`)]),
  ),
);
