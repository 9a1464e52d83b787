window.refpeekConfig = { trigger: "both", versions: "/versions.json" };
