package org.tieline.internal.units;

/** The order of day, month and year in a date such as 03/04/27. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
