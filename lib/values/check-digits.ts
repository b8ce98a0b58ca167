export function isValidGtin(digits: string): boolean {
  if (!/^(?:\d{8}|\d{12,14})$/.test(digits)) return false;
  return (
    [...digits].reverse().reduce((sum, digit, index) => sum + Number(digit) * (index % 2 === 1 ? 3 : 1), 0) %
      10 ===
    0
  );
}

export function isValidIsbn(text: string): boolean {
  const code = text.replace(/[\s‐-―-]/g, '').toUpperCase();
  if (/^97[89]\d{10}$/.test(code)) return isValidGtin(code);
  if (!/^\d{9}[\dX]$/.test(code)) return false;
  return (
    [...code].reduce((sum, digit, index) => sum + (digit === 'X' ? 10 : Number(digit)) * (10 - index), 0) %
      11 ===
    0
  );
}
