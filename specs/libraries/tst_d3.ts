import { brushX } from "d3-brush";
import { drag } from "d3-drag";
import { axisBottom } from "d3-axis";
import { scaleLinear } from "d3-scale";
import { pointer, select } from "d3-selection";
import "d3-transition";
import { zoom, zoomTransform } from "d3-zoom";
import { mount, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, screen } from "qtest-dom";
import { boxOf, click, dragBy, find } from "./support/page.js";

let svg;

class TestD3 {
  init() {
    svg = select(mount('<svg width="400" height="200" viewBox="0 0 200 100" style="margin:20px"></svg>'));
  }

  async findsThePointerInAGroup() {
    let point;
    const group = svg.append("g").attr("transform", "translate(50,20)");
    group
      .append("rect")
      .attr("width", 40)
      .attr("height", 20)
      .on("click", (event) => (point = pointer(event, group.node())));
    await click(find("rect"));
    QCOMPARE(point, [20, 10]);
  }

  async dragsACircle() {
    const circle = svg.append("circle").datum({ x: 30, y: 30 }).attr("cx", 30).attr("cy", 30).attr("r", 10);
    circle.call(drag().on("drag", ({ x, y }) => circle.attr("cx", x).attr("cy", y)));
    await dragBy(circle.node(), 100, 40);
    QCOMPARE([circle.attr("cx"), circle.attr("cy")], ["80", "50"]);
  }

  async brushes() {
    let range;
    svg.append("g").call(brushX().on("end", ({ selection }) => (range = selection)));
    await dragBy(find(".overlay"), 100, 0);
    QCOMPARE(range, [100, 150]);
    await dragBy(find(".selection"), -100, 0);
    QCOMPARE(range, [50, 100]);
  }

  async zooms() {
    svg.call(zoom());
    await QTest.wheel(svg.node(), { x: 0, y: -500 });
    await QTRY_COMPARE(() => String(zoomTransform(svg.node())), "translate(-100,-50) scale(2)");
    await QTest.qWait(200);
    await QTest.mouseDClick(svg.node());
    await QTRY_COMPARE(() => zoomTransform(svg.node()).k, 4);
  }

  async animatesAnAxis() {
    const axis = (end) =>
      axisBottom(scaleLinear([0, end], [0, 160]))
        .tickValues([5])
        .offset(0);
    const group = svg.append("g").call(axis(10));
    await group.transition().call(axis(20)).end();
    const { left, width } = boxOf(screen.getByText("5"));
    QCOMPARE(Math.round(left + width / 2 - boxOf(svg.node()).left), 80);
  }
}

QTEST_MAIN(TestD3);
