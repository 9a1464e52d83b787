const pen = document.getElementById("fortnight").getContext("2d");
pen.strokeStyle = "#2a9db5";
pen.lineWidth = 3;
for (let x = 0; x < 880; x++) {
  const turns = (x * 0.4) * 2 * Math.PI;
  pen.lineTo(x, 110 - 72 * Math.cos(turns / 12.42) - 32 * Math.cos(turns / 12));
}
pen.stroke();
