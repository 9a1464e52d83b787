export default {
  title: "Bakery",
  cacheDir: "../../target/vitepress-cache",
  themeConfig: {
    sidebar: [
      { text: "Bakery", link: "/" },
      { text: "Dough", link: "/dough" },
      { text: "Oven", link: "/oven" },
    ],
  },
};
