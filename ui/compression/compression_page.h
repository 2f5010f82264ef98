#pragma once

#include "models/views/rule_sets.h"
#include "ui/compression/rule_editor.h"
#include "ui/compression/workbench.h"
#include "ui/widgets/page.h"

#include <QUndoGroup>

class QPushButton;
class QStackedWidget;
class QTabWidget;

namespace meshdeck::ui {

/// The rule sets: editing, trying, learning and assigning them, and what they save.
class CompressionPage : public Page {
    Q_OBJECT
public:
    CompressionPage(api::Client& client, Navigator& navigator);
    ~CompressionPage() override;

    [[nodiscard]] bool hasData() const override { return m_stored->isLoaded(); }
    void importFile(const QString& path);
    void exportFile(const QString& path, schc::Dialect dialect);

private:
    QWidget* makeBar();
    QMenu* makeMenu();
    void followService();
    void showChosen();
    void showProblem(const Result<>& result);
    /// Makes it a draft, which stays even if the service refuses it.
    Result<> adopt(const QString& name, const schc::RuleSet& set);
    void save();
    void create();
    void chooseFile();
    void remove();
    void learn(const QString& capture, const QString& filter);
    [[nodiscard]] QString freeName(const QString& wanted) const;
    [[nodiscard]] QString chosenName() const;
    [[nodiscard]] Draft* chosenDraft() const;

    struct Held {
        std::unique_ptr<Draft> draft;
        bool isStored = false;
        std::shared_ptr<const schc::Codec> seen; ///< What the service last had.
    };

    api::Client& m_client;
    views::RuleSets* m_stored;
    QUndoGroup* m_undo;
    std::map<QString, Held> m_drafts;
    QString m_wanted; ///< To be chosen once it is there.
    QComboBox* m_names;
    QLabel* m_users;
    QLabel* m_problem;
    QPushButton* m_save;
    QWidget* m_bar = nullptr;
    RuleEditor* m_editor;
    Workbench* m_workbench;
    QTabWidget* m_tabs;
    QStackedWidget* m_stack;
};

} // namespace meshdeck::ui
