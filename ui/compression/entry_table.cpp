#include "ui/compression/entry_table.h"

#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/icons.h"
#include <QComboBox>
#include <QCompleter>
#include <QHeaderView>
#include <QStyleOptionViewItem>

namespace meshdeck::ui {

namespace {

using Entries = views::EntryTableModel;
constexpr int entryRowHeight = 28;

class EntryDelegate : public CellDelegate {
public:
    using CellDelegate::CellDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QStringList choices = Entries::choicesFor(index.column());
        if (choices.isEmpty())
            return CellDelegate::createEditor(parent, option, index);
        auto* editor = new QComboBox(parent);
        editor->setEditable(true);
        editor->setInsertPolicy(QComboBox::NoInsert);
        editor->addItems(choices);
        editor->setMinimumWidth(96);
        editor->completer()->setFilterMode(Qt::MatchContains);
        editor->completer()->setCompletionMode(QCompleter::PopupCompletion);
        return editor;
    }
};

} // namespace

EntryTable::EntryTable() : m_model(new Entries(this))
{
    setObjectName("entries");
    setAccessibleName(tr("The rule's fields"));
    setModel(m_model);
    setItemDelegate(new EntryDelegate(
        entryRowHeight,
        [this](const QModelIndex& index) -> CellDelegate::Look {
            const int cell = index.column();
            return {.icon =
                        cell == Entries::Field && faulty.contains(index.row()) ? stateIcon(api::Device::DOWN) : QIcon(),
                    .muted = cell == Entries::Length || cell == Entries::Position,
                    .monospace = cell == Entries::Target};
        },
        this));
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(entryRowHeight);
    horizontalHeader()->setHighlightSections(false);
    for (int cell = 0; const int width : {184, 60, 44, 56, 100, 116, 108})
        setColumnWidth(cell++, width);
    horizontalHeader()->setSectionResizeMode(Entries::Target, QHeaderView::Stretch);
}

} // namespace meshdeck::ui
