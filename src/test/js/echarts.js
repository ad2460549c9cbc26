/**
 * What the report's scripts use of ECharts, for the type checker.
 * @externs
 */

/** @interface */
class ECharts {
  /** @param {!Object} option @param {boolean} replace */
  setOption(option, replace) {}
  /** @param {{width: number}} size */
  resize(size) {}
  /** @return {number} */
  getWidth() {}
  /** @param {!Object} finder @param {!Array<number>} point @return {!Array<number>} */
  convertToPixel(finder, point) {}
  /** @param {string} event @param {function(?)} listener */
  on(event, listener) {}
  /** @param {!Object} action @param {{silent: boolean}} how */
  dispatchAction(action, how) {}
  dispose() {}
}

/** @const */
var echarts = {};

/** @param {!Element} host @param {null} theme @param {!Object} settings @return {!ECharts} */
echarts.init = function (host, theme, settings) {};

/** @typedef {{coord: function(!Array<number>): !Array<number>, value: function(number): number}} */
let DrawingApi;
