export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const editorOf = (view) => view.getByRole('textbox', { name: 'Markup' });
export const openTab = (view, name) => view.getByRole('tab', { name }).click();
