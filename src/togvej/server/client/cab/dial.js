// The cab display: speed, permitted speed and the distance to the target. Its look is our own.
import { put, s } from "../dom.js";
import { t } from "../language.js";

const SWEEP = 144, RADIUS = 112, FAR = 1000;

export function dial() {
  const face = s("g"), moving = s("g");
  const element = s("svg.dial", { viewBox: "-215 -135 355 262", role: "img" }, face, moving);
  let top;
  const angle = (speed) => ((Math.min(speed, top) / top) * 2 - 1) * SWEEP;
  const at = (speed, radius) => [Math.sin((angle(speed) * Math.PI) / 180) * radius, -Math.cos((angle(speed) * Math.PI) / 180) * radius];
  const arc = (from, to, radius) => `M${at(from, radius)}A${radius} ${radius} 0 ${angle(to) - angle(from) > 180 ? 1 : 0} 1 ${at(to, radius)}`;
  /** By the root, so that the last metres are easy to judge. */
  const height = (metres) => 190 * Math.sqrt(Math.min(metres, FAR) / FAR);

  function drawFace() {
    const steps = Array.from({ length: top / 10 + 1 }, (_, index) => index * 10), named = top > 200 ? 50 : 20;
    put(face, s("path.rim", { d: arc(0, top, RADIUS + 9) }),
      steps.map((speed) => [s("path.notch", { d: `M${at(speed, RADIUS)}L${at(speed, RADIUS - (speed % named ? 7 : 13))}` }),
        speed % named === 0 && s("text.figure", { x: at(speed, 82)[0], y: at(speed, 82)[1] + 5 }, speed)]),
      s("rect.gauge", { x: -170, y: -85, width: 18, height: 190 }),
      [0, 50, 200, 500, FAR].map((metres) => s("text.small", { x: -176, y: 109 - height(metres), "text-anchor": "end" }, metres)));
  }

  return {
    element,
    update({ speed, permitted, target, supervision, caps, top: most }) {
      const wanted = Math.ceil((most + 10) / 20) * 20;
      if (top !== wanted) {
        top = wanted;
        drawFace();
      }
      // The rules can ask for less than the equipment supervises, and the driver is judged by the lower.
      const limit = Math.min(permitted, ...caps.map(([, cap]) => cap));
      const over = speed > limit + 0.5 && supervision === "quiet" ? "alarm" : supervision;
      put(moving,
        permitted > 0 && s("path.permitted", { d: arc(0, permitted, RADIUS + 9) }),
        target && target.speed < permitted - 1 && target.in < FAR && s("path.braking", { d: arc(target.speed, permitted, RADIUS + 9) }),
        s("path.hook", { d: `M${at(permitted, RADIUS + 15)}L${at(permitted, RADIUS - 10)}` }),
        limit < permitted - 0.5 && s("path.hook.rule", { d: `M${at(limit, RADIUS + 15)}L${at(limit, RADIUS - 10)}` }),
        s(`g.needle.${over}`, s("path", { d: "M-5 0L-1.5-100h3L5 0z", transform: `rotate(${angle(speed)})` }), s("circle", { r: 30 }),
          s("text", { y: 10 }, Math.round(speed))),
        s("text.small", { y: 84 }, t("permitted")), s("text.permitted-figure", { y: 110 }, Math.floor(limit + 0.05)),
        s("text.small", { x: -168, y: -120 }, t("target")),
        s("text.target-figure", { x: -168, y: -97 }, target ? `${target.in} m` : "–"),
        target && [s("rect.distance", { x: -170, y: 105 - height(target.in), width: 18, height: height(target.in) }),
          s("text.small", { x: -163, y: 122 }, `→ ${target.speed} ${t("kmh")}`)]);
      element.setAttribute("aria-label", t("dial_label", { speed: Math.round(speed), permitted: Math.floor(limit + 0.05), target: target?.in ?? "–" }));
    },
  };
}
