/** Mutates the formulas that codes write as text. It shares the package of calc, whose trees are not public. */
package org.rigel.calc;
