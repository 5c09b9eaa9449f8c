import { Calendar } from "@fullcalendar/core";
import dayGrid from "@fullcalendar/daygrid";
import interaction from "@fullcalendar/interaction";
import timeGrid from "@fullcalendar/timegrid";
import { mount, onCleanup, QTest, QTEST_MAIN, QTRY_COMPARE, screen } from "qtest-dom";
import { boxOf, click, dragBy, find, textsOf } from "./support/page.js";

async function show(options) {
  const calendar = new Calendar(mount('<div style="width:800px"></div>'), {
    plugins: [dayGrid, timeGrid, interaction],
    initialDate: "2024-03-13",
    timeZone: "UTC",
    editable: true,
    selectable: true,
    ...options,
  });
  calendar.render();
  onCleanup(() => calendar.destroy());
  await QTest.qWait(50);
  return calendar;
}
const day = (number) => find(`td[data-date="2024-03-${number}"]`);

class TestFullCalendar {
  async selectsDays() {
    let range;
    await show({ select: ({ startStr, endStr }) => (range = [startStr, endStr]) });
    await dragBy(day(12), 2 * boxOf(day(12)).width, 0, 20);
    await QTRY_COMPARE(() => range, ["2024-03-12", "2024-03-15"]);
  }

  async movesAnEvent() {
    const calendar = await show({ events: [{ title: "Trip", start: "2024-03-12" }] });
    await dragBy(screen.getByText("Trip"), boxOf(day(12)).width, boxOf(day(12)).height, 20);
    await QTRY_COMPARE(() => calendar.getEvents()[0].startStr, "2024-03-20");
  }

  async lengthensAnEvent() {
    const calendar = await show({
      initialView: "timeGridWeek",
      events: [{ title: "Talk", start: "2024-03-12T09:00", end: "2024-03-12T10:00" }],
    });
    await QTest.mouseMove(screen.getByText("Talk"));
    await dragBy(find(".fc-event-resizer-end"), 0, 2 * boxOf(find(".fc-timegrid-slot")).height, 20);
    await QTRY_COMPARE(() => calendar.getEvents()[0].endStr, "2024-03-12T11:00:00Z");
  }

  async foldsWhatDoesNotFit() {
    await show({ dayMaxEvents: true, events: [..."abcdef"].map((title) => ({ title, start: "2024-03-12" })) });
    await click(await screen.findByText("+4 more"));
    await QTRY_COMPARE(() => textsOf(".fc-popover .fc-event").length, 6);
  }
}

QTEST_MAIN(TestFullCalendar);
