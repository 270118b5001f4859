// Redraws a picture as a small PNG. Only its pixels are kept, so nothing in an SVG reaches a document.

/** Sharp at the size of a page's heading. Even as noise, it is within the season's limit. */
const BOX = { width: 900, height: 300 };
const MOST_MEGABYTES = 20;

export async function logoFrom(file: File): Promise<string> {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new Error(`“${file.name}” is over ${MOST_MEGABYTES} MB. Choose a smaller picture for the logo.`);
  // Other formats are known by their content, but a browser must be told of an SVG.
  const isSvg = /^\s*<[^]*<svg|^\s*<svg/.test(await file.slice(0, 4096).text());
  const image = new Image();
  try {
    image.src = await dataUrlOf(new Blob([file], { type: isSvg ? 'image/svg+xml' : 'image/png' }));
    await image.decode();
    return redrawn(image, isSvg ? Infinity : 1);
  } catch {
    throw new Error(`“${file.name}” cannot be read as a picture. Choose a PNG, JPEG or SVG file.`);
  }
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

function redrawn(image: HTMLImageElement, largestScale: number): string {
  const scale = Math.min(largestScale, BOX.width / image.naturalWidth, BOX.height / image.naturalHeight);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(image.naturalWidth * scale));
  canvas.height = Math.max(1, Math.round(image.naturalHeight * scale));
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}
