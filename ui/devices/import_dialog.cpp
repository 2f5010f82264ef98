#include "ui/devices/import_dialog.h"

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
    : QDialog(parent), m_client(client), m_format(paragraph()), m_sample(new QTableWidget),
      m_status(paragraph(tr("Reading…"), nullptr)),
      m_problems(new FactView(FactView::Shape::Table, {tr("Row"), tr("Why it is rejected")}, "problems")),
      m_progress(progressBar()), m_skip(checkBox("skipBad", tr("Skip the bad rows"))),
      m_cancel(button(tr("Cancel"), "cancel")), m_import(button(tr("Import"), "import", "primary"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Import devices"));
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
    m_status->setObjectName("importStatus");
    setLayout(column({label(tr("Import %1").arg(printable(QFileInfo(path).fileName())), "heading"), m_format, card,
                      m_status, m_problems, m_progress, widgetOf(row({m_skip, nullptr, m_cancel, m_import}))},
                     space::m));
    layout()->setContentsMargins(space::xl, space::xl, space::xl, space::l);
    showReadiness();
    connect(m_cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_skip, &QCheckBox::toggled, this, &ImportDialog::showReadiness);
    connect(m_import, &QPushButton::clicked, this, [this] { sendPart(0, 0); });
    auto* beat = new QTimer(this);
    connect(beat, &QTimer::timeout, this, [this] { m_progress->setValue(*m_percent); });
    beat->start(100);

    using Opened = Result<std::pair<inventory::Sheet, inventory::Layout>>;
    const auto open = [path]() -> Opened {
        const auto sheet = readWholeFile(path, inventory::maxFileSize).and_then(inventory::Sheet::decode);
        return sheet.and_then(inventory::Layout::detect).map([&](const inventory::Layout& layout) {
            return std::pair(*sheet, layout);
        });
    };
    runLater(open, this, [this](const Opened& opened) {
        if (!opened) {
            showReading(fail(opened));
            return;
        }
        std::tie(m_sheet, m_layout) = *opened;
        showSample();
        check();
    });
}

void ImportDialog::showSample()
{
    const QString separator = m_layout.separator == '\t' ? tr("tabs") : QString("“%1”").arg(m_layout.separator);
    m_format->setText(m_layout.headerRow == 0
                          ? tr("%1, separated by %2, without a header.").arg(m_sheet.encoding, separator)
                          : tr("%1, separated by %2, with the header in row %3.")
                                .arg(m_sheet.encoding, separator)
                                .arg(m_layout.headerRow));
    const int rows = std::min(static_cast<int>(m_layout.sample.size()), 30);
    m_sample->setRowCount(rows + 1);
    m_sample->setColumnCount(static_cast<int>(m_layout.columns.size()));
    m_sample->setRowHeight(0, 40);
    for (int position = 0; inventory::Layout::Column & column : m_layout.columns) {
        QComboBox* role =
            comboBox(qPrintable(QString("role-%1").arg(position)),
                     {tr("Property"), tr("Ignore"), tr("EID"), tr("Name"), tr("Device type"), tr("Function"),
                      tr("Latitude"), tr("Longitude"), tr("Labels"), tr("Group"), tr("Retired")});
        role->setCurrentIndex(static_cast<int>(column.role));
        role->setAccessibleName(printable(column.title));
        connect(role, &QComboBox::currentIndexChanged, this, [this, &column](int index) {
            column.role = static_cast<inventory::ColumnRole>(index);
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
        m_status->setText(
            tr("Every row is good. Devices that are already in the inventory get the values of these columns."));
    if (m_reading && !m_reading->routers.empty())
        m_status->setText(m_status->text() + ' ' + m_reading->noteOfRouters());
    showReadiness();
}

void ImportDialog::showReadiness()
{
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
    for (QWidget* control : std::initializer_list<QWidget*>{m_sample, m_skip, m_import})
        control->setEnabled(false);
    m_cancel->setEnabled(!request.last()); // With the last part it is done.
    m_client.call(request, this, [this, part](const Result<api::ImportDevices::Reply>& reply) {
        if (reply && part + 1 < m_reading->parts.size()) {
            sendPart(part + 1, reply->ticket());
            return;
        }
        m_progress->hide();
        m_import->setHidden(reply.has_value());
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
