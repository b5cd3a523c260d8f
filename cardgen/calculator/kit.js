// The form of a kit: all that a page's calculator knows of one program. calculator.c writes it.

/**
 * @typedef {object} Kit
 * @property {Key[]} keys row by row from the top left
 * @property {string[]} defaultFunctions of A to E, when there is no program
 * @property {Card[]} cards the program's own, and then those that its examples read
 * @property {Example[]} examples
 * @property {Download[]} downloads
 */

/**
 * @typedef {object} Key
 * @property {number} code its row and its place in the row
 * @property {string} face as key scripts name it
 * @property {string} cap as printed on it
 * @property {string[]} legends after f, g and h
 * @property {string} typed each character that presses it
 * @property {string} shortcut the name of the first of those
 */

/**
 * @typedef {object} Card
 * @property {string} title
 * @property {string} sticker as SVG
 * @property {boolean} isData
 * @property {string} program the steps in hex
 * @property {string[]} captions of A to E, then a to e
 * @property {number[][]} sides
 */

/**
 * @typedef {object} Example
 * @property {string} title
 * @property {{description: string, actions: Action[]}[]} lines
 */

/**
 * A run is a count of steps and one of displays that lapse. An event is as in history.h.
 * What is said describes the display from then on.
 * @typedef {["key" | "card" | "blank" | "reset" | "back" | "undo", number]
 *   | ["run", number, number] | ["say", string] | ["event", number, number, string]} Action
 */

/**
 * @typedef {object} Download
 * @property {string} format
 * @property {string} extension
 * @property {{name: string, base64: string}[]} files one, or one for each side
 */

export {};
