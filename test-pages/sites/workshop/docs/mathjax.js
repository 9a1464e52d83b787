window.MathJax = {
  tex: {tags: "ams"},
  options: {ignoreHtmlClass: ".*|", processHtmlClass: "arithmatex"},
};
