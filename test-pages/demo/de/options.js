window.refpeekConfig = {
  versions: "/versions.json",
  labels: {
    preview: "Vorschau",
    close: "Schließen",
    pin: "Anheften (Pfeiltasten verschieben)",
    resize: "Größe ändern (Pfeiltasten)",
    wholePage: "Ganze Seite zeigen",
  },
};
