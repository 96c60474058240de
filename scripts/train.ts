/** Makes prompts/learned/ from prompts/examples/. With --check, it also cross-validates. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { CLASSIFIERS, crossValidate, type Example, readExamples, train } from './learning.js';
import { crossValidateTopics, topicExamples, trainTopics } from './topic-learning.js';

const share = <T>(items: T[], holds: (item: T) => boolean): string =>
  `${((100 * items.filter(holds).length) / items.length).toFixed(1)}%`;

function check(examples: Example[], labels: string[]): void {
  const tried = crossValidate(examples);
  const accuracy = share(tried, ({ label, chances }) => chances[label] === Math.max(...Object.values(chances)));
  console.log(`  5-fold accuracy ${accuracy}`);
  for (const own of labels)
    for (const bar of [0.5, 0.6, 0.7, 0.8]) {
      const missed = share(
        tried.filter(({ label }) => label === own),
        ({ chances }) => (chances[own] ?? 0) <= bar,
      );
      const raised = share(
        tried.filter(({ label }) => label !== own),
        ({ chances }) => (chances[own] ?? 0) > bar,
      );
      console.log(`  P(${own}) > ${bar}: ${missed} missed, ${raised} false alarms`);
    }
}

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
mkdirSync('prompts/learned', { recursive: true });
for (const name of CLASSIFIERS) {
  const examples = readExamples(name);
  const model = train(examples);
  writeFileSync(`prompts/learned/${name}.json`, `${JSON.stringify(model)}\n`);
  console.log(`${name}: ${examples.length} examples of ${model.labels.join(', ')}`);
  if (values.check) check(examples, model.labels);
}

const questions = topicExamples();
const topics = trainTopics(questions);
writeFileSync('prompts/learned/topics.json', `${JSON.stringify(topics)}\n`);
console.log(`topics: ${questions.length} examples of ${topics.labels.length} topics`);
if (values.check) {
  const tried = crossValidateTopics(questions).filter(({ label }) => label !== 'none');
  console.log(`  5-fold accuracy ${share(tried, ({ label, topic }) => label === topic)}`);
}
