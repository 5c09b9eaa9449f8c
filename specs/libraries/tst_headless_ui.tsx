import {
  Combobox,
  ComboboxInput,
  ComboboxOption,
  ComboboxOptions,
  Dialog,
  DialogPanel,
  Field,
  Label,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  Menu,
  MenuButton,
  MenuItem,
  MenuItems,
  Switch,
  Tab,
  TabGroup,
  TabList,
  TabPanel,
  TabPanels,
} from "@headlessui/react";
import { useState } from "react";
import { QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen } from "qtest-dom";
import { boxOf, click, find, FRUIT, press, textsOf, type } from "./support/page.js";
import { render } from "./support/react.js";

function Search({ onChange }) {
  const [query, setQuery] = useState("");
  const found = FRUIT.filter((fruit) => fruit.toLowerCase().startsWith(query));
  return (
    <Combobox onChange={onChange}>
      <ComboboxInput onChange={(event) => setQuery(event.target.value)} />
      <ComboboxOptions anchor="bottom">
        {found.map((fruit) => (
          <ComboboxOption key={fruit} value={fruit}>
            {fruit}
          </ComboboxOption>
        ))}
      </ComboboxOptions>
    </Combobox>
  );
}

function Confirmation() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Delete</button>
      <Dialog open={isOpen} onClose={setOpen} style={{ position: "fixed", inset: 0 }}>
        <DialogPanel style={{ margin: 200 }}>
          <button autoFocus>Keep</button>
          <button>Go on</button>
        </DialogPanel>
      </Dialog>
    </>
  );
}

class TestHeadlessUi {
  async searchesACombobox() {
    let chosen;
    render(<Search onChange={(fruit) => (chosen = fruit)} />);
    await click(screen.getByRole("combobox"));
    await type("b");
    await QTRY_COMPARE(() => textsOf("[role=option]"), ["Banana", "Blueberry"]);
    await press("Down, Enter");
    await QTRY_COMPARE(() => chosen, "Blueberry");
  }

  async anchorsAMenu() {
    let chosen;
    render(
      <Menu>
        <MenuButton>Fruit</MenuButton>
        <MenuItems anchor={{ to: "bottom start", gap: 4 }}>
          {FRUIT.map((fruit) => (
            <MenuItem as="div" key={fruit} onClick={() => (chosen = fruit)}>
              {fruit}
            </MenuItem>
          ))}
        </MenuItems>
      </Menu>,
    );
    const button = screen.getByRole("button");
    await click(button);
    const menu = await screen.findByRole("menu");
    await QTRY_COMPARE(() => Math.round(boxOf(menu).top - boxOf(button).bottom), 4);
    await click(screen.getByText("Cherry"));
    await QTRY_COMPARE(() => chosen, "Cherry");
  }

  async fillsAndResetsAForm() {
    render(
      <form>
        <Listbox name="fruit" defaultValue="Apple">
          <ListboxButton>Fruit</ListboxButton>
          <ListboxOptions>
            {FRUIT.map((fruit) => (
              <ListboxOption key={fruit} value={fruit}>
                {fruit}
              </ListboxOption>
            ))}
          </ListboxOptions>
        </Listbox>
        <Field>
          <Label>Ripe</Label>
          <Switch name="ripe" defaultChecked={false} />
        </Field>
        <button type="reset">Clear</button>
      </form>,
    );
    const entries = () => Object.fromEntries(new FormData(find("form")));
    await click(screen.getByText("Fruit"));
    await QTRY_COMPARE(() => document.activeElement.role, "listbox");
    await type("g\n");
    await QTRY_VERIFY(() => !screen.queryByRole("listbox"));
    await click(screen.getByText("Ripe"));
    await QTRY_COMPARE(entries, { fruit: "Grape", ripe: "on" });
    await click(screen.getByText("Clear"));
    await QTRY_COMPARE(entries, { fruit: "Apple" });
  }

  async keepsFocusInADialog() {
    render(<Confirmation />);
    await click(screen.getByText("Delete"));
    await QTRY_COMPARE(() => document.activeElement.textContent, "Keep");
    await press("Shift+Tab");
    await QTRY_COMPARE(() => document.activeElement.textContent, "Go on");
    await click(screen.getByRole("dialog"), { x: 20, y: 20 });
    await QTRY_COMPARE(() => document.activeElement.textContent, "Delete");
  }

  async skipsADisabledTab() {
    render(
      <TabGroup>
        <TabList>
          <Tab>One</Tab>
          <Tab disabled>Two</Tab>
          <Tab>Three</Tab>
        </TabList>
        <TabPanels>
          <TabPanel>First</TabPanel>
          <TabPanel>Second</TabPanel>
          <TabPanel>Third</TabPanel>
        </TabPanels>
      </TabGroup>,
    );
    await press("Tab, Right");
    await QTRY_COMPARE(() => screen.getByRole("tabpanel").textContent, "Third");
  }
}

QTEST_MAIN(TestHeadlessUi);
