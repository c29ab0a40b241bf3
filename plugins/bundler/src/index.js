'use strict';

const vite = require('./vite');
const webpack = require('./webpack');

module.exports = { vite, webpack };
