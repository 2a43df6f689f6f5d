// Showing how a file was read, and the fields that correct it. Users' text goes in as text only.

export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

const LAYOUTS = {
  records: "one row a capture",
  wide: "one row an animal, with a column a sample",
  ch: "capture histories",
  trellis: "a trellis",
  censuses: "a table of censuses",
  frequencies: "a table of times caught",
  removals: "removal passes",
  walks: "transect walks",
  transect: "one transect count",
  pairs: "pairs of index and population",
  counts: "counts on plots",
};
const ORDERS = { dmy: "day first", mdy: "month first", ymd: "year first" };
const TRELLISES = { A: "A: each mark counts", B: "B: each animal counts once" };
const SEPARATORS = { ",": "commas", ";": "semicolons", "|": "bars", tab: "tabs", space: "blanks" };
const OPTIONS = {
  animal: { label: "The animal's id is in", several: true },
  date: { label: "Each capture's date is in", several: true },
  group: { label: "Group" },
  layout: { label: "The table holds", names: LAYOUTS },
  date_order: { label: "Dates have the", names: ORDERS },
  trellis: { label: "Trellis type", names: TRELLISES },
  separator: { label: "Separated by", names: SEPARATORS },
  sheet: { label: "Sheet" },
  year: { label: "Year, if dates lack it" },
  timezone: { label: "Time zone" },
  encoding: { label: "Encoding" },
  groups: { label: "Group names (.inp)" },
};

// Returns the field for an import option, or nothing if there is no such option.
export function optionField(name, choices, chosen, required = false) {
  if (!Object.hasOwn(OPTIONS, name)) return undefined;
  const { label, several, names } = OPTIONS[name];
  const values = choices?.length ? choices : Object.keys(names ?? {});
  if (several) {
    const ticks = values.map((value) =>
      element("label", { className: "tick" },
        element("input", { type: "checkbox", name, value, checked: chosen.includes(value) }), value));
    return element("fieldset", {}, element("legend", {}, label), element("div", { className: "ticks" }, ...ticks));
  }
  if (!values.length) return element("label", {}, label, element("input", { name, required, value: chosen[0] ?? "" }));
  const options = values.map((value) =>
    element("option", { value, selected: chosen.includes(value) }, names?.[value] ?? value));
  const blank = element("option", { value: "" }, required ? "Choose" : "Automatic");
  return element("label", {}, label, element("select", { name, required }, blank, ...options));
}

export function correctionFields(readAs, query) {
  const headers = readAs?.headers ?? [];
  const columns = headers.length ? ["animal", "date"].map((name) => optionField(name, headers, query.getAll(name))) : [];
  const others = Object.keys(OPTIONS).filter((name) => !OPTIONS[name].several).map((name) =>
    optionField(name, name === "group" && headers.length ? [...headers, "none"] : [], query.getAll(name)));
  return [...columns, element("div", { className: "fields" }, ...others)];
}

export function describe({ read_as: readAs, summary }, name) {
  const counts = ["animals", "captures", "samples"].filter((key) => summary[key] !== null)
    .map((key) => `${summary[key].toLocaleString("en")} ${key}`);
  const groups = Object.entries(summary.groups ?? {}).slice(0, 12).map(([group, size]) => `${group} ${size}`);
  const columns = Object.entries(readAs.columns).map(([role, names]) =>
    `${role} from ${names.length > 3 ? `${names.length} columns` : names.map((one) => `“${one}”`).join(" and ")}`);
  const format = [readAs.format, readAs.encoding, readAs.sheet && `sheet “${readAs.sheet}”`].filter(Boolean);
  return [
    `${name} (${format.join(", ")}) holds ${LAYOUTS[readAs.layout] ?? "data"}: ${counts.join(", ")}.`,
    groups.length && `Groups: ${groups.join(", ")}.`,
    columns.length && `Columns: ${columns.join(", ")}.`,
    ORDERS[readAs.date_order] && `Dates have the ${ORDERS[readAs.date_order]}.`,
  ].filter(Boolean).join(" ");
}
