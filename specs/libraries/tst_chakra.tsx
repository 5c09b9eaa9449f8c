import { ChakraProvider, defaultSystem, Menu, Button, Portal, Slider, Accordion, Checkbox } from "@chakra-ui/react";
import { QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen } from "qtest-dom";
import { click, dragBy, find, FRUIT, press } from "./support/page.js";
import { render } from "./support/react.js";

const show = (node) => render(<ChakraProvider value={defaultSystem}>{node}</ChakraProvider>);

class TestChakra {
  async menu() {
    let value;
    show(
      <Menu.Root onSelect={(details) => (value = details.value)}>
        <Menu.Trigger asChild>
          <Button>M</Button>
        </Menu.Trigger>
        <Portal>
          <Menu.Positioner>
            <Menu.Content>
              {FRUIT.map((fruit) => (
                <Menu.Item key={fruit} value={fruit}>
                  {fruit}
                </Menu.Item>
              ))}
            </Menu.Content>
          </Menu.Positioner>
        </Portal>
      </Menu.Root>,
    );
    await click(find("button"));
    await QTest.qWait(400);
    await click(screen.getByText("Cherry"));
    await QTRY_COMPARE(() => value, "Cherry");
    await QTRY_VERIFY(() => !find("[role=menu]")?.checkVisibility());
  }

  async slider() {
    let value;
    show(
      <Slider.Root defaultValue={[10]} onValueChange={(details) => (value = details.value[0])}>
        <Slider.Control>
          <Slider.Track>
            <Slider.Range />
          </Slider.Track>
          <Slider.Thumbs />
        </Slider.Control>
      </Slider.Root>,
    );
    await QTest.qWait(100);
    await dragBy(find("[role=slider]"), 250, 0);
    await QTRY_COMPARE(() => value, 60);
  }

  async accordion() {
    show(
      <Accordion.Root collapsible>
        <Accordion.Item value="a">
          <Accordion.ItemTrigger>T</Accordion.ItemTrigger>
          <Accordion.ItemContent>
            <p style={{ height: 80 }}>Body</p>
          </Accordion.ItemContent>
        </Accordion.Item>
      </Accordion.Root>,
    );
    await click(find("button"));
    await QTRY_VERIFY(() => find("p").checkVisibility());
    await QTest.qWait(300);
    await press("Enter");
    await QTRY_VERIFY(() => !find("p").checkVisibility());
  }

  async checkbox() {
    let value;
    show(
      <Checkbox.Root onCheckedChange={(details) => (value = details.checked)}>
        <Checkbox.HiddenInput />
        <Checkbox.Control />
        <Checkbox.Label>Agree</Checkbox.Label>
      </Checkbox.Root>,
    );
    await click(screen.getByText("Agree"));
    await QTRY_COMPARE(() => value, true);
    await press("Space");
    await QTRY_COMPARE(() => value, false);
  }
}

QTEST_MAIN(TestChakra);
