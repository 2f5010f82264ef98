#include "models/views/entry_table_model.h"

#include "models/protocol/schc/explain.h"
#include "models/protocol/schc/values.h"
#include "models/views/display.h"

#include <QRegularExpression>

namespace meshdeck::views {

namespace {

using Form = schc::Length::Form;

QString cellOf(const schc::Entry& entry, int column)
{
    switch (column) {
    case EntryTableModel::Field: return nameOf(entry.field);
    case EntryTableModel::Length:
        return entry.length.form == Form::Bits ? QString::number(entry.length.bits)
                                               : (entry.length.form == Form::Variable ? "var" : "tkl");
    case EntryTableModel::Position: return QString::number(entry.position);
    case EntryTableModel::Direction: return entry.direction ? nameOf(*entry.direction) : "both";
    case EntryTableModel::Target: return targetsText(entry);
    case EntryTableModel::Operator: return operatorText(entry);
    default: return schc::actionNames().at(static_cast<int>(entry.action));
    }
}

qsizetype placeAmong(const QStringList& names, const QString& text)
{
    return std::ranges::find_if(names,
                                [&](const QString& name) { return name.compare(text, Qt::CaseInsensitive) == 0; }) -
           names.begin();
}

/// It also sets the action that goes with the operator.
Result<schc::Entry> withOperator(schc::Entry entry, const QString& text)
{
    static const QRegularExpression msb(R"(^MSB\s*\(?\s*(\d{1,4})\s*\)?$)", QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = msb.match(text);
    const qsizetype place = placeAmong(schc::operatorNames(), match.hasMatch() ? "MSB" : text);
    if (place == schc::operatorNames().size() ||
        (static_cast<schc::Operator>(place) == schc::Operator::Msb && !match.hasMatch()))
        return fail(Text::tr(
            "A matching operator is equal, ignore, match-mapping, or MSB with a number of bits, such as MSB(12)."));
    static constexpr std::array usual{schc::Action::NotSent, schc::Action::ValueSent, schc::Action::Lsb,
                                      schc::Action::MappingSent};
    if (entry.match != static_cast<schc::Operator>(place)) {
        entry.match = static_cast<schc::Operator>(place);
        entry.action = usual.at(static_cast<std::size_t>(place));
    }
    entry.msb = match.captured(1).toUInt();
    if (entry.match != schc::Operator::MatchMapping && entry.targets.size() > 1)
        entry.targets.resize(1);
    return entry;
}

Result<schc::Entry> withField(schc::Entry entry, const QString& text)
{
    const auto field = schc::fieldNamed(text).value_or(schc::fieldNamed("COAP." + text).value_or(schc::Field{~0U}));
    if (field == schc::Field{~0U})
        return fail(
            Text::tr("There is no field “%1”. An option without a name is such as COAP.Option-65002.").arg(text));
    return field == entry.field ? std::move(entry) : schc::Entry{field, schc::Length::of(field), 1, entry.direction};
}

Result<schc::Entry> withTargets(schc::Entry entry, const QString& text)
{
    return parseTargets(entry.field, text).map([&](std::vector<Bytes> targets) {
        entry.targets = std::move(targets);
        return entry.targets.size() > 1 ? *withOperator(entry, "match-mapping") : entry;
    });
}

} // namespace

QStringList EntryTableModel::choicesFor(int column)
{
    switch (column) {
    case Field: return schc::fieldNames();
    case Length: return {"var", "tkl", "8", "16"};
    case Direction: return {"up", "down", "both"};
    case Operator: return {"equal", "ignore", "MSB(8)", "match-mapping"};
    case Action: return schc::actionNames();
    default: return {};
    }
}

Result<schc::Entry> EntryTableModel::edited(schc::Entry entry, int column, const QString& text)
{
    const QString word = text.trimmed();
    const qsizetype choice = placeAmong(choicesFor(column), word);
    bool isNumber = false;
    const unsigned number = word.toUInt(&isNumber);
    switch (column) {
    case Field: return withField(std::move(entry), word);
    case Target: return withTargets(std::move(entry), word);
    case Operator: return withOperator(std::move(entry), word);
    case Length:
        if (isNumber ? number > 65'535 : choice > 1)
            return fail(tr("A length is a number of bits, var, or tkl for that of the token."));
        entry.length =
            isNumber ? schc::Length{Form::Bits, number} : schc::Length{choice == 0 ? Form::Variable : Form::OfToken};
        return entry;
    case Position:
        if (!isNumber || number > 255)
            return fail(tr("A position is 1 to 255, or 0 for any."));
        entry.position = number;
        return entry;
    default:
        if (choice == choicesFor(column).size())
            return fail(tr("Choose one of: %1.").arg(choicesFor(column).join(", ")));
        if (column == Action)
            entry.action = static_cast<schc::Action>(choice);
        else
            entry.direction = choice == 2 ? std::nullopt : std::optional(static_cast<schc::Direction>(choice));
        return entry;
    }
}

void EntryTableModel::setEntries(std::vector<schc::Entry> entries)
{
    if (entries.size() == m_entries.size() && !entries.empty()) { // So that a view keeps its place.
        m_entries = std::move(entries);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, Action));
        return;
    }
    beginResetModel();
    m_entries = std::move(entries);
    endResetModel();
}

int EntryTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_entries.size());
}

int EntryTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : Action + 1;
}

QVariant EntryTableModel::data(const QModelIndex& index, int role) const
{
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole)
        return {};
    const QString text = cellOf(m_entries[static_cast<std::size_t>(index.row())], index.column());
    if (role == Qt::ToolTipRole)
        return plainTooltip(printable(text));
    return role == Qt::EditRole ? text : printable(text);
}

QVariant EntryTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    const QStringList header{tr("Field"),        tr("Length"), tr("Pos."),  tr("Way"),
                             tr("Target value"), tr("Match"),  tr("Action")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? header.value(section) : QVariant();
}

Qt::ItemFlags EntryTableModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return Qt::NoItemFlags;
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

bool EntryTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || value == data(index, role))
        return false;
    const auto row = static_cast<std::size_t>(index.row());
    const Result<schc::Entry> entry = edited(m_entries[row], index.column(), value.toString());
    onEdit(row, entry);
    return entry.has_value();
}

} // namespace meshdeck::views
