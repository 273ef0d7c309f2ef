// Writes a changelog from the summaries alone. It lists no updated dependencies, because a release leaves its
// ranges as they are unless it needs a newer sibling.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.replace(/\n(?=.)/g, '\n  ')}`,
  getDependencyReleaseLine: async () => '',
};
