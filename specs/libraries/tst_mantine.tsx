import {
  Button,
  ColorPicker,
  MantineProvider,
  Modal,
  MultiSelect,
  NumberInput,
  Textarea,
  Tooltip,
} from "@mantine/core";
import "@mantine/core/styles.css";
import { useDisclosure } from "@mantine/hooks";
import { QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_COMPARE_GT, QTRY_VERIFY, screen } from "qtest-dom";
import { boxOf, click, find, FRUIT, press, type } from "./support/page.js";
import { render } from "./support/react.js";

const show = (node) => render(<MantineProvider>{node}</MantineProvider>);

function Settings() {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button onClick={open}>Open</Button>
      <Modal opened={opened} onClose={close} title="Settings">
        <input data-autofocus aria-label="Name" />
      </Modal>
    </>
  );
}

class TestMantine {
  async choosesSeveral() {
    let chosen;
    show(<MultiSelect label="Fruit" data={FRUIT} searchable onChange={(values) => (chosen = values)} />);
    await click(screen.getByText("Fruit"));
    await type("ch");
    await click(await screen.findByRole("option", { name: "Cherry" }));
    await type("gr");
    await press("Down, Enter");
    await QTRY_COMPARE(() => chosen, ["Cherry", "Grape"]);
  }

  async formatsANumber() {
    show(<NumberInput label="Price" prefix="$" thousandSeparator="," />);
    const input = screen.getByLabelText<HTMLInputElement>("Price");
    await click(input);
    await type("12345");
    await press("Up");
    await QTRY_COMPARE(() => input.value, "$12,346");
  }

  async closesAModalAtItsOverlay() {
    show(<Settings />);
    await click(screen.getByText("Open"));
    await QTRY_COMPARE(() => document.activeElement.ariaLabel, "Name");
    await QTest.qWait(300);
    await click(find(".mantine-Modal-overlay"), { x: 10, y: 600 });
    await QTRY_VERIFY(() => !screen.queryByRole("dialog"));
    await QTRY_COMPARE(() => document.activeElement.textContent, "Open");
  }

  async placesATooltip() {
    show(
      <Tooltip label="Saves the file" position="bottom">
        <Button>Save</Button>
      </Tooltip>,
    );
    const button = screen.getByRole("button");
    await QTest.mouseMove(button);
    const tooltip = await screen.findByRole("tooltip");
    await QTRY_COMPARE(() => Math.round(boxOf(tooltip).top - boxOf(button).bottom), 5);
  }

  async growsATextarea() {
    show(<Textarea label="Notes" autosize />);
    const area = screen.getByLabelText("Notes");
    await click(area);
    const before = boxOf(area).height;
    await type("a\nb\nc");
    await QTRY_COMPARE_GT(() => boxOf(area).height, before + 30);
  }

  async picksAHue() {
    let color;
    show(<ColorPicker defaultValue="#ff0000" onChange={(value) => (color = value)} />);
    await click(find(".mantine-ColorPicker-slider"));
    await QTRY_COMPARE(() => color, "#00ffff");
  }
}

QTEST_MAIN(TestMantine);
