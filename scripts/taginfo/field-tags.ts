export * from '../pack/field-tags.js';
