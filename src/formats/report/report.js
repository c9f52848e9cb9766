// Finds, sorts and pages the rows of the tables. Without it the page shows every row.

/** Up to this many rows print in full; of more, those on the screen print. */
const MOST_PRINTED = 2000;
/** Fewer rows than this need no search. */
const FEWEST_SEARCHED = 16;

const collator = new Intl.Collator("en", { numeric: true });
const figure = (/** @type {number} */ number) => number.toLocaleString("en");

class Listing {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    const section = /** @type {HTMLElement} */ (form.parentElement);
    this.form = form;
    this.table = /** @type {HTMLTableElement} */ (section.querySelector("table"));
    this.body = this.table.tBodies[0];
    this.pageSize = Number(this.body.dataset.page);
    this.rows = [...this.body.rows];
    this.matches = this.rows;
    this.first = 0;

    form.hidden = this.rows.length < FEWEST_SEARCHED;
    form.addEventListener("submit", (event) => event.preventDefault());
    form.words.addEventListener("input", () => this.filter());
    form.kind.addEventListener("input", () => this.filter());
    form.page.addEventListener("input", () => this.show(form.page.value * this.pageSize));
    form.previous.addEventListener("click", () => this.show(this.first - this.pageSize));
    form.next.addEventListener("click", () => this.show(this.first + this.pageSize));
    addEventListener("beforeprint", () => {
      if (this.matches.length <= MOST_PRINTED) this.draw(0, this.matches.length);
    });
    addEventListener("afterprint", () => this.show(this.first));
    this.table.querySelectorAll(".sortable thead th").forEach((heading, column) => {
      const button = document.createElement("button");
      button.append(...heading.childNodes);
      button.addEventListener("click", () => this.sort(heading, column));
      heading.append(button);
    });
    this.show(0);
  }

  filter() {
    const words = this.form.words.value.trim().toLowerCase();
    const kind = this.form.kind.value;
    this.matches = this.rows.filter(
      (row) =>
        (!kind || row.classList.contains(kind)) &&
        (!words || text(row, 0).toLowerCase().includes(words)),
    );
    this.show(0);
  }

  /** @param {Element} heading @param {number} column */
  sort(heading, column) {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    this.table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const keyed = this.rows.map((row) => {
      const label = text(row, column);
      return { row, label, number: column > 0 ? toNumber(label) : 0 };
    });
    keyed.sort(
      (a, b) => sign * (column > 0 ? a.number - b.number : collator.compare(a.label, b.label)),
    );
    this.rows = keyed.map(({ row }) => row);
    this.filter();
  }

  /** @param {number} first */
  show(first) {
    this.first = first;
    this.table.parentElement?.scrollTo(0, 0);
    this.draw(first, Math.min(first + this.pageSize, this.matches.length));
  }

  /** @param {number} first @param {number} end */
  draw(first, end) {
    const { form, matches, rows } = this;
    const shown = matches.slice(first, end);
    for (const row of shown) row.classList.remove("off-page");
    this.body.replaceChildren(...shown);

    const range = shown.length < matches.length ? `${figure(first + 1)} to ${figure(end)} of ` : "";
    const among = matches.length < rows.length ? ` found among ${figure(rows.length)}` : "";
    form.shown.value =
      range || among ? `Showing ${range}${figure(matches.length)}${among} tasks` : "";
    form.previous.hidden = form.page.hidden = form.next.hidden = matches.length <= this.pageSize;
    form.page.max = Math.ceil(matches.length / this.pageSize) - 1;
    form.page.value = first / this.pageSize;
    form.previous.disabled = first === 0;
    form.next.disabled = end === matches.length;
  }
}

/** @param {HTMLTableRowElement} row @param {number} column */
function text(row, column) {
  return row.cells[column].textContent ?? "";
}

/** Reads a figure such as "−1,200", or a date such as "2027-01-04". @param {string} label */
function toNumber(label) {
  return Number(label.replace(/[,-]/g, "").replace("−", "-"));
}

for (const form of document.forms) new Listing(form);
