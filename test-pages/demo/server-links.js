// These need absolute addresses, and the demo's port is not fixed.
document.getElementById("elsewhere").href = new URL("glossary.html#neap-tide", otherSite);
document.getElementById("embed").search = new URLSearchParams({
  doctool: "sphinx",
  url: new URL("glossary.html#range", location.href),
});
