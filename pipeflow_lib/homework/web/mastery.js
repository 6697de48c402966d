// Which skills a student has mastered, and so which problem comes next.

import { record } from "./record.js";

const IN_A_ROW = 2;
const REVIEW_AFTER = 7 * 24 * 3600 * 1000;
// How strongly a skill in each state calls for a problem.
const NEED = {
  "needs practice": 12,
  "due for review": 5,
  "right once": 5,
  "not tried": 3,
  mastered: 1,
};

const AT_FIRST = { 1: 1, 2: 0.2, 3: 1e-4 }; // how likely each level is, until a skill has been right once

export const fullName = ({ chapter, name }) => `ch${String(chapter).padStart(2, "0")}.${name}`;
const nameIn = (key) => key.split("/")[0];
const inOrder = () => Object.entries(record.data.attempts).sort(([, a], [, b]) => a.at - b.at);

// Each skill's state. Only fresh numbers count: not a chapter's own, nor a fixed problem's twice.
export function states(problems) {
  const byName = new Map(problems.map((entry) => [fullName(entry), entry]));
  const skills = new Map(problems.flatMap(({ skills }) => skills.map((skill) => [skill, null])));
  const seen = new Set();
  for (const [key, { aided, solved, at }] of inOrder()) {
    const entry = byName.get(nameIn(key));
    if (!entry || !(aided || solved)) continue;
    if (!key.endsWith("/") && (entry.fresh || !seen.has(entry))) {
      for (const skill of entry.skills) {
        skills.set(skill, { run: aided ? 0 : 1 + (skills.get(skill)?.run ?? 0), at });
      }
    }
    seen.add(entry);
  }
  return new Map([...skills].map(([skill, last]) => [skill, stateAfter(last)]));
}

function stateAfter(last) {
  if (!last) return "not tried";
  if (last.run < IN_A_ROW) return last.run ? "right once" : "needs practice";
  return Date.now() - last.at > REVIEW_AFTER ? "due for review" : "mastered";
}

export function weighted(entries, weightOf) {
  const raced = entries.map((entry) => [-Math.log(1 - Math.random()) / weightOf(entry), entry]);
  return raced.sort(([a], [b]) => a - b)[0]?.[1];
}

// Weak skills come back soonest. A new skill starts easy, and no problem comes twice running.
export function nextOf(pool, problems) {
  const [state, past] = [states(problems), inOrder().map(([key]) => nameIn(key))];
  const others = pool.filter((entry) => fullName(entry) !== nameIn(record.data.current ?? ""));
  return weighted(others.length ? others : pool, (entry) => {
    const need = Math.max(...entry.skills.map((skill) => NEED[state.get(skill)]));
    const begun = entry.skills.some(
      (skill) => !["not tried", "needs practice"].includes(state.get(skill)),
    );
    const used = past.includes(fullName(entry)) ? (entry.fresh ? 0.4 : 0.02) : 1;
    return need * used * (begun ? entry.level : AT_FIRST[entry.level]);
  });
}

// Those of the chapters that the student has begun, or all if there are none.
export function forReview(problems) {
  const worked = inOrder().filter(([, { aided, solved }]) => aided || solved);
  const begun = new Set(worked.map(([key]) => Number(key.slice(2, 4))));
  return problems.filter(({ chapter }) => !begun.size || begun.has(chapter));
}
