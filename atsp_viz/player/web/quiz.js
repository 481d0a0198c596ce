/** The question that "Predict" asks before a step. */

import { button, html } from "./dom.js";

/** @import {Quiz} from "./types.js" */

/**
 * @param {Quiz} quiz
 * @param {string} right
 * @param {{say: (lead: string, text: string) => void, done: (firstTry: boolean) => void}} host
 */
export function quizButtons(quiz, right, { say, done }) {
  let firstTry = true;
  say("Predict", quiz.question);
  const choices = quiz.options.map(([key, text]) => {
    const choice = button(text, () => {
      if (key === right) return done(firstTry);
      firstTry = false;
      choice.classList.add("wrong");
      say("Not that one", quiz.wrong[right][key]);
    });
    return choice;
  });
  return html("div", { class: "choices", role: "group", "aria-label": quiz.question }, ...choices);
}
