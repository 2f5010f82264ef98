#include "ui/traffic/traffic_page.h"

#include "models/capture/capture_writing.h"
#include "models/views/display.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/icons.h"
#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QSizePolicy>
#include <QSplitter>
#include <QTableView>
#include <QTimer>

namespace meshdeck::ui {

namespace {

using PacketList = views::PacketListModel;
constexpr int packetRowHeight = 24;

CellDelegate::Look lookOfPacket(const QModelIndex& index)
{
    const int cell = index.column();
    return {.icon = cell == PacketList::Code && index.data(PacketList::troubleRole).toBool()
                        ? stateIcon(api::Device::DOWN)
                        : QIcon(),
            .muted = cell == PacketList::Time || cell == PacketList::Content,
            .monospace = cell <= PacketList::Destination};
}

} // namespace

TrafficPage::TrafficPage(api::Client& client, Navigator& navigator)
    : Page("traffic", tr("Traffic")), m_feed(new PacketFeed(client, this)),
      m_ruleSets(new views::RuleSets(client, this)),
      m_filter(lineEdit("packetFilter", {}, tr("Filter: device:EID path:/r code:4.xx is:schc"))),
      m_status(label({}, "muted")), m_problem(paragraph({}, "error")), m_hint(paragraph()), m_table(new QTableView),
      m_pane(new PacketPane)
{
    setUpTable(navigator);
    auto* list = new Card;
    list->body()->setContentsMargins(space::xs, space::xs, space::xs, space::xs);
    list->body()->setSpacing(0);
    list->body()->addWidget(m_table);
    m_hint->setAlignment(Qt::AlignCenter);
    m_table->viewport()->setLayout(column({m_hint}));
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setHandleWidth(space::m);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(list);
    splitter->addWidget(m_pane);
    splitter->setSizes({1000, 1000});
    m_status->setObjectName("trafficStatus");
    m_problem->setObjectName("trafficProblem");
    QVBoxLayout* layout = column({makeBar(navigator), m_problem, splitter});
    layout->setStretch(2, 1);
    setLayout(layout);
    showState();

    connect(m_feed, &PacketFeed::changed, this, &TrafficPage::showState);
    connect(m_filter, &QLineEdit::textChanged, m_feed, &PacketFeed::setFilter);
    connect(&navigator, &Navigator::showTraffic, this, [this, &navigator](const QString& filter) {
        m_filter->setText(filter);
        if (!m_feed->capture().isEmpty())
            m_live->trigger();
        m_pause->setChecked(false);
        Q_EMIT navigator.showPage(objectName());
    });
    QTimer::singleShot(8s, this, [this] { m_hasWaited = true; });
}

QWidget* TrafficPage::makeBar(Navigator& navigator)
{
    m_pause = makeAction(this, "pauseTraffic", "pause", tr("Pause"), [] {});
    m_pause->setCheckable(true);
    connect(m_pause, &QAction::toggled, m_feed, &PacketFeed::setPaused);
    m_live = makeAction(this, "liveTraffic", "play", tr("Back to live"), [this] { m_feed->setCapture({}); });
    m_decode = makeAction(this, "decodeSchc", "compression", tr("Decode SCHC…"), [this] { askForRules(); });
    m_save = makeAction(this, "saveCapture", "export", tr("Save…"), [this] {
        if (const QString path = QFileDialog::getSaveFileName(this, tr("Save the listed packets"), "traffic.pcap");
            !path.isEmpty())
            saveCapture(path);
    });
    QAction* open = makeAction(this, "openCapture", "search", tr("Open…"), [this] {
        if (const QString path = QFileDialog::getOpenFileName(
                this, tr("Open a capture"), {}, tr("Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)"));
            !path.isEmpty())
            openCapture(path);
    });
    QAction* learn = makeAction(this, "learnFromTraffic", "compression", tr("Learn rules…"), [this, &navigator] {
        Q_EMIT navigator.learnRules(m_feed->capture(), m_filter->text());
    });
    m_filter->setClearButtonEnabled(true);
    m_filter->setFixedWidth(320);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* bar = row({m_filter, toolButton(m_pause), m_status, actionButton(m_live), actionButton(m_decode),
                            actionButton(open), actionButton(m_save), actionButton(learn)});
    bar->setStretch(2, 1);
    return widgetOf(bar);
}

void TrafficPage::setUpTable(Navigator& navigator)
{
    m_table->setObjectName("packets");
    m_table->setAccessibleName(tr("Packets"));
    m_table->setModel(&m_feed->list());
    m_table->setItemDelegate(new CellDelegate(packetRowHeight, lookOfPacket, this));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setShowGrid(false);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(packetRowHeight);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setStretchLastSection(true);
    for (int cell = 0; const int width : {108, 156, 156, 72, 52, 72, 104, 56}) {
        m_table->setColumnWidth(cell, std::max(width, m_table->horizontalHeader()->sectionSizeHint(cell)));
        ++cell;
    }

    const auto add = [this](const char* name, const QString& picture, const QString& text,
                            const std::function<void(const traffic::Record&)>& act) {
        m_table->addAction(makeAction(m_table, name, picture, text, [this, act] {
            if (m_table->currentIndex().isValid())
                act(traffic::Record(m_feed->list().at(m_table->currentIndex().row())));
        }));
    };
    add("tryPacket", "compression", tr("Try it in the workbench"), [&navigator](const traffic::Record& record) {
        const bool isUp = record.schc ? record.schc->direction == schc::Direction::Up : !record.wasSent.value_or(false);
        Q_EMIT navigator.tryPacket(QByteArray::fromStdString(std::string(asText(record.message()))), isUp,
                                   record.schc ? toText(record.schc->ruleSet) : QString());
    });
    add("followPeer", "search", tr("Only this peer"),
        [this](const traffic::Record& record) { m_filter->setText("address:" + record.peer().address.toString()); });
    add("copyHex", "copy", tr("Copy as hex"),
        [](const traffic::Record& record) { QApplication::clipboard()->setText(toHex(record.bytes)); });
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TrafficPage::showPacket);
    // It follows the newest packet until the operator picks one or scrolls away, and again once they scroll to the end.
    connect(m_table, &QAbstractItemView::pressed, this, [this] { m_follows = false; });
    connect(m_table->verticalScrollBar(), &QScrollBar::actionTriggered, this, [this] {
        m_follows = m_table->verticalScrollBar()->sliderPosition() == m_table->verticalScrollBar()->maximum();
    });
    connect(&m_feed->list(), &QAbstractItemModel::modelReset, this, [this] { m_follows = true; });
}

void TrafficPage::showState()
{
    const bool isLive = m_feed->capture().isEmpty();
    const int count = m_feed->list().rowCount();
    m_status->setText(m_feed->status());
    m_status->setToolTip(views::plainTooltip(m_feed->status()));
    setOrHide(m_problem, m_saveProblem.isEmpty() ? m_feed->problem() : m_saveProblem);
    m_pause->setEnabled(isLive);
    m_live->setVisible(!isLive);
    m_decode->setVisible(!isLive);
    m_save->setEnabled(count > 0);
    m_pane->setVisible(count > 0);
    const QString waiting =
        m_filter->text().isEmpty()
            ? tr("What the service sends and receives appears here while this page is open. Or open a capture.")
            : tr("No packet has matched yet. Packets are only kept while this page is open.");
    setOrHide(m_hint, count > 0 || m_feed->isReading()
                          ? QString()
                          : (isLive ? waiting : tr("The capture has no such UDP packet.")));
    if (count > 0 && !m_table->currentIndex().isValid())
        m_table->selectRow(0);
    if (isLive && m_follows && !m_pause->isChecked() && !m_table->hasFocus())
        m_table->scrollToBottom();
}

void TrafficPage::showPacket()
{
    if (!m_table->currentIndex().isValid())
        return;
    traffic::Keys keys = m_feed->keys();
    for (const auto& [name, set] : m_ruleSets->all())
        keys.ruleSets[name] = set.codec;
    m_pane->setPacket(m_feed->list().at(m_table->currentIndex().row()), keys);
}

void TrafficPage::saveCapture(const QString& path)
{
    const auto write = [path, records = m_feed->list().shownRecords()] {
        QByteArray file = capture::captureHeader();
        for (const traffic::Record& record : records)
            appendToCapture(file, record);
        return writeWholeFile(path, file);
    };
    runLater(write, this, [this](const Result<>& written) {
        m_saveProblem = written ? QString() : printable(written.error().message);
        showState();
    });
}

void TrafficPage::askForRules()
{
    auto* dialog = new FormDialog(tr("Decode SCHC in this capture"), tr("Decode"), this);
    const QLineEdit* port =
        dialog->addLine("port", tr("Gateway's port"), {}, tr("The UDP port to which the devices send"));
    QComboBox* sets = comboBox("ruleSet");
    for (const auto& [name, set] : m_ruleSets->all())
        sets->addItem(views::shown(name), toText(name));
    dialog->form().add(tr("Rule set"), sets);
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        const auto set = m_ruleSets->all().find(sets->currentData().toString().toStdString());
        if (set == m_ruleSets->all().end() || port->text().toUShort() == 0) {
            dialog->showError(set == m_ruleSets->all().end() ? tr("Import the rules on the Compression page first.")
                                                             : tr("A port is 1 to 65535."));
            return;
        }
        m_feed->setCapture(QString(m_feed->capture()), {set->second.codec, set->first, port->text().toUShort()});
        dialog->accept();
    });
    dialog->open();
}

} // namespace meshdeck::ui
