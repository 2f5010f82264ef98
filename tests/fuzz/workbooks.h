#pragma once

#include <QByteArray>
#include <QList>

namespace meshdeck::fuzz {

/// A ZIP file whose members are stored as they are.
QByteArray zipOf(const QList<std::pair<QByteArray, QByteArray>>& members);

/// The XML of a workbook's parts, each without the element around it.
struct WorkbookParts {
    QList<std::pair<QByteArray, QByteArray>> sheets; ///< The name and the rows of each.
    QByteArray strings;
    QByteArray styles;
    QByteArray properties;
};

QByteArray workbookOf(const WorkbookParts& parts);

} // namespace meshdeck::fuzz
