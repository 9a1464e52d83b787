// The API wants an absolute address, and the demo's port is not fixed.
document.getElementById("embed").search = new URLSearchParams({
  doctool: "sphinx",
  url: new URL("glossary.html#range", location.href),
});
