// Small helpers for the page. Text goes in only as text nodes, so nothing that a model prints is ever markup.

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function shape(
  name: string,
  attributes: Record<string, string | number>,
  ...content: (Node | string)[]
): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...content);
  return element;
}

export function drawing(description: string, width: number, height: number, shapes: Element[]): Element {
  return shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description }, ...shapes);
}

/** The linear map that takes the range of `values` to `from`..`to`. */
export function scale(values: readonly number[], from: number, to: number): (value: number) => number {
  const min = Math.min(...values), max = Math.max(...values);
  return (value) => from + (to - from) * (max > min ? (value - min) / (max - min) : 0.5);
}

/** Makes a tab list work by pointer and by arrow keys, and returns a function that selects by panel. */
export function setUpTabs(list: HTMLElement, onSelect?: (panel: string) => void): (panel: string) => void {
  const tabs = [...list.querySelectorAll("button")], panels = tabs.map((tab) => tab.getAttribute("aria-controls")!);
  const select = (panel: string): void => {
    tabs.forEach((tab, i) => {
      tab.ariaSelected = String(panels[i] === panel);
      tab.tabIndex = panels[i] === panel ? 0 : -1;
      byId(panels[i]).hidden = panels[i] !== panel;
    });
    onSelect?.(panel);
  };
  tabs.forEach((tab, i) => {
    tab.onclick = () => select(panels[i]);
    tab.onkeydown = ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      const next = (i + (key === "ArrowLeft" ? tabs.length - 1 : 1)) % tabs.length;
      select(panels[next]);
      tabs[next].focus();
    };
  });
  select(panels[0]);
  return select;
}
