import os

project = "Harbour"
extensions = ["hoverxref.extension"]
hoverxref_auto_ref = True
hoverxref_domains = ["py"]
hoverxref_roles = ["term"]
hoverxref_api_host = os.environ.get("API_HOST", "/_")
