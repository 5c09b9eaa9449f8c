import * as L from "leaflet";
import "leaflet/dist/leaflet.css";
import {
  mount,
  onCleanup,
  QCOMPARE,
  QCOMPARE_LT,
  QTest,
  QTEST_MAIN,
  QTRY_COMPARE,
  QTRY_VERIFY,
  screen,
} from "qtest-dom";
import { boxOf, click, dragBy, find } from "./support/page.js";

let map;

class TestLeaflet {
  init() {
    map = L.map(mount('<div style="width:600px;height:400px"></div>'), {
      crs: L.CRS.Simple,
      inertia: false,
      maxZoom: 4,
    }).setView([0, 0], 0);
    onCleanup(() => map.remove());
  }

  async pansWithTheMouse() {
    await dragBy(map.getContainer(), -100, 50, 20);
    await QTRY_COMPARE(() => [map.getCenter().lng, map.getCenter().lat], [100, 50]);
  }

  async zoomsWithButtonAndWheel() {
    let zoom;
    map.on("zoomend", () => (zoom = map.getZoom()));
    await click(screen.getByRole("button", { name: "Zoom in" }));
    await QTRY_COMPARE(() => zoom, 1);
    await QTest.wheel(map.getContainer(), { x: 0, y: 100 });
    await QTRY_COMPARE(() => zoom, 0);
  }

  async opensAMarkersPopup() {
    L.marker([0, 0], { icon: L.divIcon({ iconSize: [20, 20] }) })
      .addTo(map)
      .bindPopup("Home");
    const marker = find(".leaflet-marker-icon");
    await click(marker);
    QCOMPARE_LT(boxOf(await screen.findByText("Home")).bottom, boxOf(marker).top);
    await click(screen.getByRole("button", { name: "Close popup" }));
    await QTRY_VERIFY(() => !screen.queryByText("Home"));
  }

  async dragsAMarker() {
    const marker = L.marker([0, 0], { icon: L.divIcon({ iconSize: [20, 20] }), draggable: true }).addTo(map);
    await dragBy(marker.getElement(), 80, -40, 20);
    await QTRY_COMPARE(() => [marker.getLatLng().lng, marker.getLatLng().lat], [80, 40]);
  }

  async hitsAShapeByItsOutline() {
    const hits = [];
    L.polygon(
      [
        [0, 0],
        [100, 0],
        [0, 100],
      ],
      { bubblingMouseEvents: false },
    )
      .addTo(map)
      .on("click", () => hits.push("triangle"));
    map.on("click", () => hits.push("map"));
    await click(map.getContainer(), { x: 320, y: 180 });
    await click(map.getContainer(), { x: 385, y: 115 });
    QCOMPARE(hits, ["triangle", "map"]);
  }
}

QTEST_MAIN(TestLeaflet);
