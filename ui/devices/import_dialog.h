#pragma once

#include "models/api/client.h"
#include "models/inventory/reading.h"
#include "ui/widgets/dialog.h"

#include <atomic>

class QCheckBox;
class QComboBox;
class QLabel;
class QProgressBar;
class QTableWidget;

namespace meshdeck::ui {

class FactView;

/// Shows how a file is read, lets the operator say what its columns hold, and imports it.
class ImportDialog : public Dialog {
    Q_OBJECT

public:
    ImportDialog(api::Client& client, const QString& path, QWidget* parent);
    ~ImportDialog() override { ++*m_round; }
    Q_DISABLE_COPY_MOVE(ImportDialog)

Q_SIGNALS:
    /// The operator wants to see the devices of the file.
    void devicesWanted(const std::vector<std::uint64_t>& eids);

private:
    /// Without a name, the sheet that holds EIDs.
    void load(const QString& sheetName);
    void showFormat();
    void showSample();
    void check();
    void showReading(const Result<std::shared_ptr<inventory::Reading>>& reading);
    /// Asks how many of the devices in this part and the later ones are in the inventory.
    void countKnown(std::size_t part, std::uint32_t known);
    [[nodiscard]] std::vector<std::uint64_t> eids() const;
    void showReadiness();
    void sendPart(std::size_t part, std::uint32_t ticket);

    api::Client& m_client;
    QString m_path;
    inventory::Sheet m_sheet;
    inventory::Layout m_layout;
    std::shared_ptr<inventory::Reading> m_reading;
    /// A check that is under way stops when this has moved on.
    std::shared_ptr<std::atomic<int>> m_round = std::make_shared<std::atomic<int>>();
    std::shared_ptr<std::atomic<int>> m_percent = std::make_shared<std::atomic<int>>();
    QLabel* m_format;
    QComboBox* m_sheets;
    QLabel* m_notes;
    QTableWidget* m_sample;
    QLabel* m_status;
    FactView* m_problems;
    QProgressBar* m_progress;
    QCheckBox* m_skip;
    QPushButton* m_cancel;
    QPushButton* m_import;
    QPushButton* m_show;
    QLabel* m_known;
};

} // namespace meshdeck::ui
