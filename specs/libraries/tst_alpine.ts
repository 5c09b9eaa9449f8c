import focus from "@alpinejs/focus";
import mask from "@alpinejs/mask";
import Alpine from "alpinejs";
import { mount, QCOMPARE, QTest, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen } from "qtest-dom";
import { click, find, press, textsOf, type } from "./support/page.js";

async function show(html) {
  mount(html);
  await Alpine.nextTick();
}

class TestAlpine {
  initTestCase() {
    Alpine.plugin([focus, mask]);
    Alpine.start();
  }

  async addsToAList() {
    await show(`<form x-data="{ items: [], text: '' }" @submit.prevent="items.push(text); text = ''">
      <input x-model.trim="text" aria-label="Task">
      <ul><template x-for="item in items" :key="item"><li x-text="item"></li></template></ul>
    </form>`);
    await click(screen.getByLabelText("Task"));
    await type(" milk \n");
    await QTRY_COMPARE(() => find("input").value, "");
    await type("eggs\n");
    await QTRY_COMPARE(() => textsOf("li"), ["milk", "eggs"]);
  }

  async bindsChoices() {
    await show(`<div x-data="{ size: 'M', extras: [] }">
      <select x-model="size"><template x-for="each in ['S', 'M', 'L']"><option x-text="each"></option></template></select>
      <label><input type="checkbox" value="gift" x-model="extras"> Gift</label>
      <output x-text="size + ':' + extras"></output>
    </div>`);
    await QTest.selectOption(find("select"), "L");
    await click(screen.getByText("Gift"));
    await QTRY_COMPARE(() => find("output").value, "L:gift");
  }

  async closesAMenuFromOutside() {
    await show(`<div x-data="{ open: false }" style="width:200px">
      <button @click="open = true">Menu</button>
      <p x-show="open" x-transition @click.outside="open = false">Settings</p>
    </div>`);
    const elsewhere = mount("<h1>Title</h1>");
    await click(screen.getByRole("button"));
    await QTRY_VERIFY(() => find("p").checkVisibility());
    await QTest.qWait(300);
    await click(elsewhere);
    await QTRY_VERIFY(() => !find("p").checkVisibility());
  }

  async masksAPhoneNumber() {
    await show(`<input x-data x-mask="(999) 999-9999">`);
    await click(find("input"));
    await type("555x1234567");
    QCOMPARE(find("input").value, "(555) 123-4567");
  }

  async trapsFocusInATeleportedDialog() {
    await show(`<div x-data="{ open: false }">
      <button @click="open = true">Open</button>
      <template x-teleport="body">
        <div x-show="open" x-trap="open" @keydown.escape="open = false"><button>Yes</button><button>No</button></div>
      </template>
    </div>`);
    await click(screen.getByText("Open"));
    await QTRY_COMPARE(() => document.activeElement.textContent, "Yes");
    await press("Tab, Tab");
    await QTRY_COMPARE(() => document.activeElement.textContent, "Yes");
    await press("Escape");
    await QTRY_COMPARE(() => document.activeElement.textContent, "Open");
  }
}

QTEST_MAIN(TestAlpine);
