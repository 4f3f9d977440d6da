// The sequential result of a chain, worked out on arrays: its values, and the error that ends them, if any.

export const behaviourAt = ({ behaviours }, index) => behaviours[index % behaviours.length];

function applyCallback(stage, { values, error }) {
  const output = [];
  for (const [index, value] of values.entries()) {
    const { fails, passes, chain } = behaviourAt(stage, index);
    if (fails) return { values: output, error: `callback at ${value}` };
    if (stage.name === 'map') output.push(`${value}#${index}`);
    if (passes) output.push(value);
    if (chain) {
      const inner = model(chain, `(${value})`);
      output.push(...inner.values);
      if (inner.error) return { values: output, error: inner.error };
    }
  }
  return { values: output, error };
}

function applyStage(input, stage) {
  const { values, error } = input;
  if (stage.behaviours) return applyCallback(stage, input);
  if (stage.name === 'drop') return { values: values.slice(stage.count), error };
  if (stage.name === 'take' && values.length >= stage.count) return { values: values.slice(0, stage.count) };
  return input;
}

export function model({ source: { fails }, stages }, name) {
  const end = fails.includes(true) ? fails.indexOf(true) : fails.length;
  const values = Array.from({ length: end }, (_, position) => `${name}${position}`);
  return stages.reduce(applyStage, { values, error: fails[end] && `source at ${name}${end}` });
}
