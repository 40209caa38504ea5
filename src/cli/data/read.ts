export { type DataDocument, documentFormat, readDocument } from '../../node/documents/read';
