#!/usr/bin/env node
import { requireChunk } from './chunks.ts';

requireChunk('./main.js');
