export const hexColorOf = (text: string): string => /^#[\da-f]{6}$/i.exec(text)?.[0].toLowerCase() ?? "#000000";
