// Working a machine in real time: its runs, its pauses, and the tapes of examples.
// It does one job at a time, and whatever the user does next ends that job.

/** @import { Action, Card, Example } from "./kit.js" */
/** @import { Machine } from "./machine.js" */

const SLICE_STEPS = 2000;
const SLICE_MILLISECONDS = 12; // the longest that a run keeps the page from its user

/** The milliseconds after each key and each line of an example. */
const FULL_PACE = { key: 90, line: 450 };
const REAL_PACE = { key: 350, line: 1500 };

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal
 */
async function sleep(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}

export class Driver {
  /** @param {Machine} machine */
  constructor(machine) {
    this.machine = machine;
    this.job = new AbortController();
    this.realSpeed = false;
    /** @type {Card | undefined} the one whose sticker is in the slot */
    this.card = undefined;
    /** @type {Example | undefined} */
    this.playing = undefined;
    /** What the example's line is for, or what else the user should know. */
    this.remark = "";
    /** The code of the key that an example is holding down, or 0. */
    this.keyDown = 0;
    /** @type {(() => void)[]} */
    this.listeners = [];
  }

  changed() {
    for (const listener of this.listeners) listener();
  }

  /** @param {(signal: AbortSignal) => Promise<void>} work */
  async begin(work) {
    this.job.abort();
    this.job = new AbortController();
    const { signal } = this.job;
    this.playing = undefined;
    this.remark = "";
    this.keyDown = 0;
    this.machine.core.forget_message();
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  /**
   * Does something to the machine, and lets it run until it waits for the user.
   * @param {(machine: Machine) => void} action
   */
  act(action) {
    return this.begin((signal) => {
      action(this.machine);
      return this.serve(Infinity, Infinity, signal);
    });
  }

  /** @param {Card} card */
  read(card) {
    this.machine.readCard(card.sides);
    if (!card.isData || !this.card) this.card = card;
  }

  /**
   * Switches off and on, and reads the card.
   * @param {Card} card
   */
  startWith(card) {
    this.machine.resetWithCard(card.sides);
    this.card = card;
  }

  /**
   * Runs as many of the steps as one slice of time allows, and gives their number.
   * @param {number} steps
   */
  runSlice(steps) {
    if (this.realSpeed) return this.machine.core.advance(1);
    const end = performance.now() + SLICE_MILLISECONDS;
    let done = 0;
    let ran = 0;
    do {
      ran = this.machine.core.advance(Math.min(SLICE_STEPS, steps - done));
      done += ran;
    } while (ran === SLICE_STEPS && performance.now() < end);
    return done;
  }

  /**
   * Runs until the machine waits for the user, or until it has had these steps and lapses.
   * A lapse is the end of a display that shows for a while, as in PAUSE.
   * @param {number} steps
   * @param {number} lapses
   * @param {AbortSignal} signal
   */
  async serve(steps, lapses, signal) {
    let due = performance.now();
    for (;;) {
      const before = this.machine.state();
      if (before.showsFor && lapses > 0) {
        this.changed();
        await sleep(before.showsFor, signal);
        this.machine.core.lapse();
        lapses--;
        due = performance.now();
      } else if (before.running && steps > 0) {
        steps -= this.runSlice(steps);
        const after = this.machine.state();
        if (!after.running) continue;
        const taken = (after.microseconds - before.microseconds) / 1000;
        due = this.realSpeed ? due + taken : performance.now();
        this.changed();
        await sleep(due - performance.now(), signal);
      } else {
        return this.changed();
      }
    }
  }

  /**
   * Does all that an action does at once, which for a run is nothing.
   * @param {Action} action
   * @param {Card[]} cards
   */
  perform(action, cards) {
    const { core } = this.machine;
    if (action[0] === "key") core.press(action[1]);
    else if (action[0] === "card") this.read(cards[action[1]]);
    else if (action[0] === "blank") core.write_card();
    else if (action[0] === "reset") core.reset();
    else if (action[0] === "back") core.step_back(action[1]);
    else if (action[0] === "undo") core.undo(action[1]);
    else if (action[0] === "event") core.apply(action[1], action[2], BigInt(action[3]));
    core.lift_hold();
  }

  pace() {
    return this.realSpeed ? REAL_PACE : FULL_PACE;
  }

  /**
   * @param {Action} action
   * @param {Card[]} cards
   * @param {AbortSignal} signal
   */
  async playAction(action, cards, signal) {
    if (action[0] === "run") return this.serve(action[1], action[2], signal);
    if (action[0] === "say") {
      this.remark = action[1];
      return;
    }
    this.machine.core.forget_message();
    this.perform(action, cards);
    this.keyDown = action[0] === "key" ? action[1] : 0;
    this.changed();
    await sleep(this.keyDown ? this.pace().key : this.pace().line, signal);
    this.keyDown = 0;
  }

  /**
   * A breakpoint ends the example, and leaves the run held.
   * @param {Example} example
   * @param {Card[]} cards
   * @param {AbortSignal} signal
   */
  async playLines(example, cards, signal) {
    for (const { description, actions } of example.lines) {
      this.remark = description;
      for (const action of actions) {
        await this.playAction(action, cards, signal);
        if (this.machine.state().held) return;
      }
      this.changed();
      if (actions.length || description) await sleep(this.pace().line, signal);
    }
  }

  /**
   * Plays an example from the start, on a calculator that has just read the first card.
   * @param {Example} example
   * @param {Card[]} cards
   */
  play(example, cards) {
    return this.begin(async (signal) => {
      this.startWith(cards[0]);
      this.playing = example;
      await this.playLines(example, cards, signal);
      this.playing = undefined;
      await this.serve(Infinity, Infinity, signal);
    });
  }
}
