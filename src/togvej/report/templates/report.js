// The page is whole without this. It adds zoom, scrolls each diagram to its first finding, and prints what is in view.
for (const figure of document.querySelectorAll(".graph")) {
  const scroll = figure.querySelector(".scroll");
  const plot = figure.querySelector(".plot");
  const drawnWidth = plot.width.baseVal.value;
  const zoom = figure.querySelector(".zoom");
  const printAsShown = () => {
    plot.style.setProperty("--printed-width", `${(100 * scroll.scrollWidth) / scroll.clientWidth}%`);
    plot.style.setProperty("--printed-shift", `${(-100 * scroll.scrollLeft) / scroll.clientWidth}%`);
    plot.classList.remove("long");
  };
  addEventListener("beforeprint", printAsShown);
  zoom.hidden = false;
  zoom.addEventListener("click", ({ target }) => {
    if (!target.dataset.zoom) return;
    const middle = (scroll.scrollLeft + scroll.clientWidth / 2) / scroll.scrollWidth;
    const width = Math.min(Math.max(scroll.scrollWidth * target.dataset.zoom, scroll.clientWidth), drawnWidth * 16);
    plot.style.width = `${width}px`;
    plot.classList.toggle("far", width < drawnWidth);
    scroll.scrollLeft = middle * width - scroll.clientWidth / 2;
  });
}
for (const scroll of document.querySelectorAll(".scroll")) {
  // Where all went well, the first hour is passed over: the service is still building up then.
  const runs = scroll.querySelectorAll(".run");
  const first = scroll.querySelector(".flag") ?? scroll.querySelector(".run.late") ?? runs[runs.length >> 3];
  if (first) {
    const { left, width } = first.getBoundingClientRect();
    scroll.scrollLeft = left + width / 2 - scroll.getBoundingClientRect().left - scroll.clientWidth / 2;
  }
}
addEventListener("beforeprint", () => {
  for (const folded of document.querySelectorAll("section:not(#trains) details:not(.talk), .short .talk")) folded.open = true;
});
