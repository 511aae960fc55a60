// The debrief as the server gives it, to the instructor or to a seat.
import { Api } from "../api.js";
import { button, h } from "../dom.js";
import { downloads, rewind } from "../instructor.js";
import { t } from "../language.js";
import { messagePage, notices } from "../seat/notices.js";
import { showDebrief } from "./page.js";

export async function showServedDebrief() {
  const wish = new URLSearchParams(location.hash.slice(1)), exercise = wish.get("exercise");
  const api = exercise ? Api.forInstructor(exercise) : new Api(wish.get("seat") ?? "", "/api/seat");
  const notice = notices();
  try {
    const data = await api.ask("GET", "/debrief");
    showDebrief(data, {
      links: [
        exercise && !data.finished && h("a.button.plain", { href: `/instructor#${exercise}` }, t("back_to_exercise")),
        exercise && downloads(api, notice),
        (exercise || data.solo) && h("a.button.plain", { href: "/" }, t("exercises")),
      ],
      atMoment: (time) => exercise && data.replayable && button(t("branch_here"), () => rewind(api, time()).catch(notice.error)),
    });
    document.body.append(notice.element);
  } catch (error) {
    messagePage(error.status === 401 ? t(exercise ? "no_access" : "link_dead") : error.message);
  }
}
