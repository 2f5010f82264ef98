#include "ui/devices/device_table_view.h"

#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/icons.h"

#include "models/views/display.h"
#include "models/views/field_catalog.h"
#include "ui/widgets/theme.h"
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>
#include <QSettings>

namespace meshdeck::ui {
namespace {

using Model = views::DeviceListModel;

constexpr int deviceRowHeight = 28;
constexpr QLatin1StringView columnsKey("devices/columns");
constexpr QLatin1StringView propertiesKey("devices/properties");
constexpr QLatin1StringView offeredFieldsKey("devices/fields");

CellDelegate::Look lookOfDevice(const QModelIndex& index)
{
    const views::DeviceColumn& column = static_cast<const Model*>(index.model())->columnAt(index.column());
    const QVariant state = column.field == "state" ? index.data(Model::stateRole) : QVariant();
    return {.icon = state.isValid() ? stateIcon(static_cast<api::Device::State>(state.toInt())) : QIcon(),
            .muted = column.style == views::DeviceColumn::Style::Muted,
            .monospace = column.style == views::DeviceColumn::Style::Monospace};
}

} // namespace

DeviceTableView::DeviceTableView(api::Client& client)
    : m_model(new Model(client, this)), m_selection(new views::DeviceSelection(client, *m_model, this))
{
    setObjectName("deviceTable");
    setAccessibleName(tr("Devices"));
    setModel(m_model);
    setSelectionModel(m_selection);
    setItemDelegate(new CellDelegate(deviceRowHeight, lookOfDevice, this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(ExtendedSelection);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(deviceRowHeight);
    setUpColumns();
    const views::FieldCatalog& catalog = views::FieldCatalog::of(client);
    connect(&catalog, &views::FieldCatalog::changed, this, [this, &catalog] { offerFields(catalog.fields()); });

    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &DeviceTableView::reportRowsInView);
    // The keyboard's place follows its device; the view must not run after it.
    connect(m_model, &Model::aboutToUpdate, this, [this] { setAutoScroll(false); });
    connect(m_model, &Model::updated, this, [this] {
        setAutoScroll(true);
        setColumnHidden(Model::matchColumn(), !m_model->hasMatches());
        offerProperties();
    });
}

DeviceTableView::~DeviceTableView()
{
    QSettings().setValue(columnsKey, horizontalHeader()->saveState());
    QSettings().setValue(propertiesKey, m_model->propertyColumns());
}

void DeviceTableView::setUpColumns()
{
    for (const QString& name : QSettings().value(propertiesKey).toStringList())
        m_model->setPropertyColumn(name, true);
    QHeaderView* header = horizontalHeader();
    header->setSectionsMovable(true);
    header->setHighlightSections(false);
    header->setStretchLastSection(true);
    for (int section = 0; section < m_model->columnCount(); ++section) {
        const views::DeviceColumn& column = m_model->columnAt(section);
        header->resizeSection(section,
                              std::max(column.width, fontMetrics().horizontalAdvance(column.title) + space::l));
        header->setSectionHidden(section, column.isHidden);
    }
    const int stateSection = views::deviceColumnOf("state");
    for (const auto state : {api::Device::REGISTERING, api::Device::DOWN})
        header->resizeSection(stateSection, std::max(header->sectionSize(stateSection),
                                                     fontMetrics().horizontalAdvance(views::stateName(state)) + 36));
    header->moveSection(Model::matchColumn(), views::deviceColumnOf("name") + 1);
    header->setSortIndicator(views::deviceColumnOf("eid"), Qt::AscendingOrder);
    header->restoreState(QSettings().value(columnsKey).toByteArray());
    setSortingEnabled(true);
    connect(header, &QHeaderView::sortIndicatorChanged, this, &QAbstractItemView::scrollToTop);

    header->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (int column = 0; column < Model::matchColumn(); ++column) {
        QAction* toggle = header->addAction(m_model->columnAt(column).title);
        toggle->setCheckable(true);
        toggle->setChecked(!header->isSectionHidden(column));
        toggle->setEnabled(column != views::deviceColumnOf("eid"));
        connect(toggle, &QAction::toggled, this, [this, column](bool shown) { setColumnHidden(column, !shown); });
    }
}

/// `name` is as in `views::propertyColumn`.
QAction* DeviceTableView::offerColumn(const QString& name)
{
    if (auto* known = horizontalHeader()->findChild<QAction*>("property-" + name))
        return known;
    QAction* toggle = horizontalHeader()->addAction(views::propertyColumn(name).title.replace('&', "&&"));
    toggle->setObjectName("property-" + name);
    toggle->setCheckable(true);
    toggle->setChecked(m_model->propertyColumns().contains(name));
    connect(toggle, &QAction::toggled, this, [this, name](bool isShown) {
        m_model->setPropertyColumn(name, isShown);
        if (!isShown)
            return;
        QHeaderView* header = horizontalHeader();
        const views::DeviceColumn column = views::propertyColumn(name);
        header->moveSection(header->visualIndex(m_model->columnCount() - 1),
                            header->visualIndex(views::deviceColumnOf("name")) + 1);
        header->resizeSection(m_model->columnCount() - 1,
                              std::clamp(fontMetrics().horizontalAdvance(column.title) + space::xl, column.width, 240));
    });
    return toggle;
}

/// A property is offered as a column once a row has had it.
void DeviceTableView::offerProperties()
{
    for (const QString& name : m_model->knownProperties())
        offerColumn(name);
}

/// A field that is new to this console is shown at once.
void DeviceTableView::offerFields(const api::ListFields::Reply& added)
{
    const QStringList earlier = QSettings().value(offeredFieldsKey).toStringList();
    QStringList names;
    for (const api::Field& field : added.fields()) {
        names << "field." + toText(field.name());
        if (QAction* toggle = offerColumn(names.last()); !earlier.contains(names.last()))
            toggle->setChecked(true);
    }
    for (const QString& name : earlier) {
        if (names.contains(name))
            continue;
        QAction* gone = offerColumn(name);
        gone->setChecked(false);
        delete gone;
        if (toText(m_model->shownQuery().sort_field()) == name)
            sortByColumn(views::deviceColumnOf("eid"), Qt::AscendingOrder);
    }
    QSettings().setValue(offeredFieldsKey, names);
}

QModelIndex DeviceTableView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers)
{
    if (action == MoveHome || action == MoveEnd) // As in a list: the first and last row, not column.
        return m_model->index(action == MoveHome ? 0 : m_model->rowCount() - 1, views::deviceColumnOf("eid"));
    return QTableView::moveCursor(action, modifiers);
}

void DeviceTableView::keyPressEvent(QKeyEvent* event)
{
    // Qt would move on from the row that only has the focus, and so never select the first.
    const bool takesRow = event->key() == Qt::Key_Down || event->key() == Qt::Key_Return;
    if (takesRow && m_selection->eids().empty() && m_model->rowCount() > 0)
        selectRow(std::max(currentIndex().row(), 0));
    else
        QTableView::keyPressEvent(event);
}

void DeviceTableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    reportRowsInView();
}

void DeviceTableView::reportRowsInView()
{
    const int first = verticalScrollBar()->value();
    m_model->setRowsInView(first, first + viewport()->height() / deviceRowHeight + 1);
}

} // namespace meshdeck::ui
