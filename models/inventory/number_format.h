#pragma once

#include <QString>

namespace meshdeck::inventory {

/// How a workbook shows a cell's number, as far as that changes what the cell means.
struct NumberFormat {
    bool hasDate = false;
    bool hasTime = false;
    qsizetype leastDigits = 0; ///< It adds zeros in front.

    /// One of those that every workbook has (ECMA-376 part 1, §18.8.30).
    static NumberFormat builtIn(int id);
    static NumberFormat ofCode(const QString& code);

    /// `stored` is the number as the file has it. Dates and times become ISO 8601.
    [[nodiscard]] QString textOf(const QString& stored, bool countsFrom1904) const;
};

} // namespace meshdeck::inventory
