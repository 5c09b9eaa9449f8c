import Swiper from "swiper";
import { Keyboard, Navigation, Pagination } from "swiper/modules";
import "swiper/css";
import "swiper/css/navigation";
import "swiper/css/pagination";
import { mount, onCleanup, QCOMPARE, QTEST_MAIN, QTRY_COMPARE, QTRY_VERIFY, screen } from "qtest-dom";
import { boxOf, click, dragBy, find, findAll, FRUIT, press } from "./support/page.js";

function show(options = {}) {
  const slides = FRUIT.map((fruit) => `<div class="swiper-slide">${fruit}</div>`).join("");
  const root = mount(`<div class="swiper" style="width:400px;height:200px"><div class="swiper-wrapper">${slides}</div>
    <div class="swiper-pagination"></div><div class="swiper-button-prev"></div><div class="swiper-button-next"></div></div>`);
  const swiper = new Swiper(root, {
    modules: [Keyboard, Navigation, Pagination],
    keyboard: true,
    navigation: { nextEl: ".swiper-button-next", prevEl: ".swiper-button-prev" },
    pagination: { el: ".swiper-pagination", clickable: true },
    ...options,
  });
  onCleanup(() => swiper.destroy());
  return swiper;
}
const offsetOf = (fruit) => Math.round(boxOf(screen.getByText(fruit)).left - boxOf(find(".swiper")).left);

class TestSwiper {
  async swipes() {
    show();
    await dragBy(screen.getByText("Apple"), -280, 0, 20);
    await QTRY_COMPARE(() => offsetOf("Banana"), 0);
  }

  async loopsBackwards() {
    show({ loop: true });
    await click(find(".swiper-button-prev"));
    await QTRY_COMPARE(() => offsetOf("Grape"), 0);
  }

  async goesToABulletAndOnWithAKey() {
    const swiper = show();
    await click(findAll(".swiper-pagination-bullet")[2]);
    await QTRY_VERIFY(() => swiper.activeIndex === 2 && !swiper.animating);
    await press("Right");
    await QTRY_COMPARE(() => offsetOf("Cherry"), 0);
  }

  async followsItsContainer() {
    show({ slidesPerView: 2, spaceBetween: 20 });
    QCOMPARE(offsetOf("Banana"), 210);
    find(".swiper").style.width = "600px";
    await QTRY_COMPARE(() => offsetOf("Banana"), 310);
  }
}

QTEST_MAIN(TestSwiper);
