#include "ui/devices/import_dialog.h"

#include "models/api/devices.pb.h"
#include "models/base/text.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QProgressBar>
#include <QTableWidget>
#include <QTimer>

namespace meshdeck::ui {

ImportDialog::ImportDialog(api::Client& client, const QString& path, QWidget* parent)
    : Dialog(tr("Import %1").arg(printable(QFileInfo(path).fileName())), parent), m_client(client), m_path(path),
      m_format(paragraph()), m_sheets(comboBox("sheet")), m_notes(paragraph({}, nullptr)), m_sample(new QTableWidget),
      m_status(paragraph(tr("Reading…"), nullptr)),
      m_problems(new FactView(FactView::Shape::Table, {tr("Row"), tr("Why it is rejected")}, "problems")),
      m_progress(progressBar()), m_skip(checkBox("skipBad", tr("Skip the bad rows"))),
      m_cancel(button(tr("Cancel"), "cancel")), m_import(button(tr("Import"), "import", "primary")),
      m_show(button(tr("Show the devices"), "showImported", "primary")), m_known(paragraph({}, nullptr))
{
    resize(980, 620);
    auto* card = new Card;
    card->body()->setContentsMargins(space::xs, 0, space::xs, space::xs);
    card->body()->setSpacing(0);
    card->body()->addWidget(m_sample);
    m_sample->setShowGrid(false);
    m_sample->setTabKeyNavigation(false);
    m_sample->setAccessibleName(windowTitle());
    m_sample->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_sample->setSelectionMode(QAbstractItemView::NoSelection);
    m_sample->setItemDelegate(new CellDelegate(28, [](const QModelIndex&) { return CellDelegate::Look(); }, this));
    m_sample->verticalHeader()->hide();
    m_sample->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_sample->horizontalHeader()->setDefaultSectionSize(150);
    m_problems->setFixedHeight(140);
    m_notes->setObjectName("importNotes");
    m_notes->hide();
    m_sheets->setAccessibleName(tr("Sheet"));
    m_sheets->setMinimumWidth(240);
    m_status->setObjectName("importStatus");
    body().addLayout(
        column({m_format, widgetOf(row({m_sheets, nullptr})), card, m_notes, m_status, m_known, m_problems, m_progress},
               space::m));
    setButtons({m_skip, nullptr, m_cancel, m_import, m_show});
    m_known->setObjectName("importKnown");
    m_known->hide();
    m_show->hide();
    showReadiness();
    connect(m_cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_skip, &QCheckBox::toggled, this, &ImportDialog::showReadiness);
    connect(m_import, &QPushButton::clicked, this, [this] { sendPart(0, 0); });
    connect(m_show, &QPushButton::clicked, this, [this] {
        accept();
        Q_EMIT devicesWanted(eids());
    });
    auto* beat = new QTimer(this);
    connect(beat, &QTimer::timeout, this, [this] { m_progress->setValue(*m_percent); });
    beat->start(100);
    m_sheets->parentWidget()->hide();
    connect(m_sheets, &QComboBox::activated, this, [this](int index) { load(m_sheet.names.value(index)); });
    load({});
}

void ImportDialog::load(const QString& sheetName)
{
    const auto open = [path = m_path, sheetName] {
        const auto sheet = readWholeFile(path, inventory::maxFileSize).and_then([&](const QByteArray& file) {
            return inventory::Sheet::decodeAs(file, {}, sheetName);
        });
        return std::pair(sheet, sheet.and_then(inventory::Layout::detect));
    };
    m_reading.reset();
    showReadiness();
    const int round = ++*m_round;
    runLater(open, this, [this, round](const auto& opened) {
        const auto& [sheet, layout] = opened;
        if (round != *m_round)
            return;
        m_sample->clear();
        m_sample->setRowCount(0);
        m_sample->setColumnCount(0);
        m_sheet = sheet.value_or(m_sheet);
        m_layout = layout.value_or(inventory::Layout());
        if (sheet)
            showFormat();
        if (!layout) {
            showReading(fail(layout));
            return;
        }
        showSample();
        check();
    });
}

void ImportDialog::showFormat()
{
    const QString separator = m_layout.separator == '\t' ? tr("tabs") : QString("“%1”").arg(m_layout.separator);
    if (m_sheet.source == inventory::Sheet::Source::GeoJson)
        m_format->setText(tr("GeoJSON, with a row for each feature."));
    else if (m_sheet.withEids.size() > 1)
        m_format->setText(tr("Several sheets of this workbook hold EIDs. Only the one that is chosen is imported."));
    else if (m_sheet.source == inventory::Sheet::Source::Workbook)
        m_format->setText(tr("The sheet “%1” of a workbook.").arg(printable(m_sheet.name)));
    else if (m_layout.headerRow == 0)
        m_format->setText(tr("%1, separated by %2, without a header.").arg(m_sheet.encoding, separator));
    else
        m_format->setText(tr("%1, separated by %2, with the header in row %3.")
                              .arg(m_sheet.encoding, separator)
                              .arg(m_layout.headerRow));
    m_sheets->clear();
    for (const QString& name : std::as_const(m_sheet.names))
        m_sheets->addItem(printable(name));
    m_sheets->setCurrentIndex(static_cast<int>(m_sheet.names.indexOf(m_sheet.name)));
    m_sheets->parentWidget()->setVisible(m_sheet.names.size() > 1);
}

void ImportDialog::showSample()
{
    const int rows = std::min(static_cast<int>(m_layout.sample.size()), 30);
    m_sample->setRowCount(rows + 1);
    m_sample->setColumnCount(static_cast<int>(m_layout.columns.size()));
    m_sample->setRowHeight(0, 40);
    for (int position = 0; inventory::Layout::Column & column : m_layout.columns) {
        QComboBox* role =
            comboBox(qPrintable(QString("role-%1").arg(position)),
                     {tr("Property"), tr("Ignore"), tr("EID"), tr("Name"), tr("Device type"), tr("Function"),
                      tr("Latitude"), tr("Longitude"), tr("Labels"), tr("Group"), tr("Retired"), tr("Position")});
        role->setCurrentIndex(static_cast<int>(column.role));
        role->setAccessibleName(printable(column.title));
        connect(role, &QComboBox::currentIndexChanged, this, [this, &column](int index) {
            column.role = static_cast<inventory::ColumnRole>(index);
            column.isGuessed = false;
            check();
        });
        QWidget* cell = widgetOf(row({role}));
        cell->layout()->setContentsMargins(space::xs, space::xs, space::xs, 0);
        m_sample->setHorizontalHeaderItem(position, new QTableWidgetItem(printable(column.title)));
        m_sample->setCellWidget(0, position, cell);
        for (int line = 0; line < rows; ++line) {
            const std::vector<QString>& cells = m_layout.sample[static_cast<std::size_t>(line)].cells;
            if (std::cmp_less(position, cells.size()))
                m_sample->setItem(line + 1, position,
                                  new QTableWidgetItem(printable(cells[static_cast<std::size_t>(position)].left(200))));
        }
        ++position;
    }
}

void ImportDialog::check()
{
    m_reading.reset();
    setOrHide(m_notes, m_layout.notes().join(' '));
    m_status->setText(tr("Checking every row…"));
    m_progress->show();
    showReadiness();
    const int round = ++*m_round;
    const auto read = [sheet = m_sheet, layout = m_layout, current = m_round, percent = m_percent, round] {
        const auto onProgress = [&](double share) {
            *percent = static_cast<int>(100 * share);
            return *current == round;
        };
        return inventory::readEntries(sheet, layout, onProgress).map([](inventory::Reading&& reading) {
            return std::make_shared<inventory::Reading>(std::move(reading));
        });
    };
    runLater(read, this, [this, round](const auto& reading) {
        if (round == *m_round)
            showReading(reading);
    });
}

void ImportDialog::showReading(const Result<std::shared_ptr<inventory::Reading>>& reading)
{
    m_progress->hide();
    m_reading = reading.value_or(nullptr);
    std::vector<views::Fact> rows;
    for (const inventory::Problem& problem : m_reading ? m_reading->problems : std::vector<inventory::Problem>())
        rows.push_back({{QString::number(problem.row), printable(problem.cause)}});
    m_problems->setFacts(rows);
    if (!reading)
        m_status->setText(printable(reading.error().message));
    else if (m_reading->rejected > 0)
        m_status->setText(tr("%Ln bad row(s). Nothing is imported unless you skip bad rows.", nullptr,
                             static_cast<int>(m_reading->rejected)));
    else
        m_status->setText(tr("Every row is good."));
    if (m_reading && !m_reading->routers.empty())
        m_status->setText(m_status->text() + ' ' + m_reading->noteOfRouters());
    showReadiness();
    if (m_reading && m_reading->entries > 0)
        countKnown(0, 0);
}

void ImportDialog::countKnown(std::size_t part, std::uint32_t known)
{
    if (part == m_reading->parts.size() || m_reading->parts[part].entries().empty()) {
        setOrHide(m_known,
                  known == 0
                      ? tr("All of these devices are new.")
                      : tr("%Ln of these device(s) are already in the inventory, and get the values of these columns.",
                           nullptr, static_cast<int>(known)));
        return;
    }
    api::ListDevices request;
    for (const api::InventoryEntry& entry : m_reading->parts[part].entries())
        request.add_among(entry.eid());
    m_client.call(
        request, this, [this, part, known, reading = m_reading](const Result<api::ListDevices::Reply>& reply) {
            if (reply && reading == m_reading && m_sample->isEnabled()) // It is disabled once the import has begun.
                countKnown(part + 1, known + reply->matching());
        });
}

std::vector<std::uint64_t> ImportDialog::eids() const
{
    std::vector<std::uint64_t> all;
    for (const api::ImportDevices& part : m_reading->parts)
        std::ranges::transform(part.entries(), std::back_inserter(all), &api::InventoryEntry::eid);
    return all;
}

void ImportDialog::showReadiness()
{
    if (!m_reading)
        m_known->hide();
    const bool hasBadRows = m_reading && m_reading->rejected > 0;
    m_problems->setVisible(hasBadRows);
    m_skip->setVisible(hasBadRows);
    m_import->setEnabled(m_reading && m_reading->entries > 0 && (!hasBadRows || m_skip->isChecked()));
    m_import->setText(m_reading ? tr("Import %Ln device(s)", nullptr, static_cast<int>(m_reading->entries))
                                : tr("Import"));
}

void ImportDialog::sendPart(std::size_t part, std::uint32_t ticket)
{
    api::ImportDevices& request = m_reading->parts[part];
    request.set_ticket(ticket);
    *m_percent = static_cast<int>(100 * part / m_reading->parts.size());
    m_progress->show();
    m_status->setText(tr("Importing…"));
    for (QWidget* control : std::initializer_list<QWidget*>{m_sheets, m_sample, m_skip, m_import})
        control->setEnabled(false);
    m_cancel->setEnabled(!request.last()); // With the last part it is done.
    m_client.call(request, this, [this, part](const Result<api::ImportDevices::Reply>& reply) {
        if (reply && part + 1 < m_reading->parts.size()) {
            sendPart(part + 1, reply->ticket());
            return;
        }
        m_progress->hide();
        m_import->setHidden(reply.has_value());
        m_show->setVisible(reply.has_value());
        m_known->hide();
        m_import->setEnabled(true);
        m_cancel->setEnabled(true);
        m_cancel->setText(tr("Close"));
        m_status->setText(reply ? tr("%1 added, %2 updated, %3 unchanged, %4 skipped.")
                                      .arg(formatCount(reply->added()), formatCount(reply->updated()),
                                           formatCount(reply->unchanged()), formatCount(m_reading->rejected))
                                : printable(reply.error().message));
    });
}

} // namespace meshdeck::ui
