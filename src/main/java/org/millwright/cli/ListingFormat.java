package org.millwright.cli;

/** The formats of a listing of rules or materials. */
enum ListingFormat {
    TEXT,
    JSON
}
